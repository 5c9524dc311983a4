import { describe, expect, test } from 'vitest'
import { sum } from '../../common/numbers.ts'
import { cancelledAt } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { CEPSTRUM_ORDER } from '../signal/cepstrum.ts'
import { profileOf } from '../speak/profile.ts'
import { Selector } from '../speak/selector.ts'
import { inventoryOf, sentenceOf } from '../speak/test-support.ts'
import { countingSentences, countSelections } from './count-selections.ts'
import { distortionOf, meanPerJoin } from './distortion.ts'
import { runExperiment } from './experiment.ts'
import { holdOut, repeatsOneOf } from './hold-out.ts'
import { noisyInventory, sentencesOf } from './test-support.ts'

const LINES = sentencesOf(40)
const HELD_OUT = [0, 10, 20, 30]

const selectorOf = (inventory) => new Selector(inventory, profileOf(inventory))
/** Phone strings need no lexicon. */
const run = (inventory, options = {}, job = quietJob) =>
  runExperiment(inventory, undefined, { rates: [0.45], ...options }, job)

test('distortion is summed over all joins, free ones too, and none across a pause', () => {
  const inventory = inventoryOf(['n a m', 's u i'])
  inventory.cepstrumEnd.set([3, 4], 1 * CEPSTRUM_ORDER)
  inventory.pitchEndHz[1] = 130
  const said = () => distortionOf(selectorOf(inventory), sentenceOf('n a u i _ m'))
  expect(said()).toEqual({ joins: 3, freeJoins: 2, cepstrum: 5, pitchHz: 30 })
  inventory.pitchStartHz[4] = 0
  expect(said().pitchHz).toBe(0)
})

test('the mean is for each join, and its error that of a mean where sentences are as long', () => {
  expect(meanPerJoin([1, 9], [1, 3]).mean).toBe(2.5)
  // The sentences' means 1, 2 and 6 have a variance of 7.
  expect(meanPerJoin([2, 4, 12], [2, 2, 2]).error).toBeCloseTo(Math.sqrt(7 / 3), 12)
})

test('a sentence of the corpus counts none of its own units', async () => {
  const selector = selectorOf(inventoryOf(['n a', 'n a', 's']))
  const { sentences } = await countingSentences(selector, undefined, undefined, quietJob)
  expect([...(await countSelections(selector, [sentences[0], sentences[2]], quietJob))]).toEqual([
    0, 0, 1, 1, 0,
  ])
})

describe('the test sentences', () => {
  test('leave a voice that is the same as if they had never been recorded', () => {
    const whole = noisyInventory(LINES)
    const { training, test } = holdOut(whole)
    expect(test.map(({ text }) => text)).toEqual(HELD_OUT.map((at) => LINES[at]))
    const others = inventoryOf(LINES.filter((_, at) => !HELD_OUT.includes(at)))
    for (const key of ['count', 'types', 'unitsOfType', 'type', 'utterance', 'position'])
      expect(training[key]).toEqual(others[key])
    const isTraining = (_, at) => !HELD_OUT.includes(whole.utterance[Math.floor(at / CEPSTRUM_ORDER)])
    expect(training.cepstrumEnd).toEqual(whole.cepstrumEnd.filter(isTraining))
  })

  test('can sound like anything without changing a figure', async () => {
    function spoilt(utterances) {
      const inventory = noisyInventory(LINES)
      inventory.utterance.forEach((utterance, unit) => {
        if (!utterances.includes(utterance)) return
        inventory.cepstrumStart[unit * CEPSTRUM_ORDER] = 50
        inventory.pitchEndHz[unit] = 400
        inventory.energyEndDb[unit] = -90
        inventory.endSample[unit] *= 9
      })
      return run(inventory, { dropsOutliers: true })
    }
    const clean = await spoilt([])
    expect(await spoilt(HELD_OUT)).toEqual(clean)
    expect((await spoilt([1])).rows).not.toEqual(clean.rows)
  })

  test('are not counted on, in the corpus or in a text', async () => {
    const inventory = noisyInventory(LINES)
    expect(await run(inventory)).toMatchObject({ countedOn: 'corpus', countedSentences: 36 })
    const onText = (lines) => run(inventory, { text: { text: lines.join('\n') } })
    const [fresh, leaked] = [sentencesOf(60).slice(40), HELD_OUT.map((at) => LINES[at])]
    const [clean, mixed] = [await onText(fresh), await onText([...fresh, ...leaked])]
    expect(mixed).toMatchObject({ rows: clean.rows, countedOn: 'text', countedSentences: 20 })
    expect(mixed.warnings.join()).toContain('left out 4 of the 24')
    await expect(onText(leaked)).rejects.toThrow('only test sentences')
  })

  test('take their other takes with them, known by phones or by letters', () => {
    const inventory = inventoryOf(['n a', 'm u', 's i', 'n | a', 's i', 'u'])
    const texts = ['하나.', '둘', '셋', '', '하 나!'.normalize('NFD'), '넷']
    inventory.utterances.forEach((utterance, at) => (utterance.text = texts[at]))
    expect(holdOut(inventory).test.map(({ stem }) => stem)).toEqual(['u0', 'u2', 'u3', 'u4'])
  })

  test('are known in a text that has them one sentence at a time', () => {
    const isTest = repeatsOneOf([{ stem: 'u', text: '비가 와요. 집에 가요.', phones: [] }])
    const texts = ['집에 가요!', '집에']
    expect(texts.map((text) => isTest({ ...sentenceOf('a'), text }))).toEqual([true, false])
  })
})

test('each method has a row for each rate that can be reached, and the others are said', async () => {
  const inventory = noisyInventory(LINES)
  const { training } = holdOut(inventory)
  const units = inventory.utterance.filter((utterance) => !HELD_OUT.includes(utterance)).length
  inventory.isBanned[inventory.utterance.indexOf(1)] = 1
  const { rows, highestRate, warnings } = await run(inventory, { rates: [0.99, 0.45, 0, 0.98, 0.001] })
  expect(highestRate).toBeCloseTo(1 - training.types.length / units, 12)
  const reached = [1 / units, 0.45, highestRate]
  expect(rows.map(({ method, rate }) => [method, rate])).toEqual([
    ['none', 0],
    ...['limit', 'vq', 'wvq'].flatMap((method) => reached.map((rate) => [method, rate])),
  ])
  expect(warnings.join()).toMatch(/only 4 test sentences.*no less than.*no more than/)
  for (const row of rows.filter(({ rate }) => rate === highestRate)) {
    expect(row.cepstrum).toBeGreaterThan(rows[0].cepstrum)
    expect(row.freeJoins).toBeLessThan(rows[0].freeJoins)
  }
})

test('the error of a difference is taken sentence by sentence', async () => {
  // Too low a rate to remove a unit: the sentences differ from each other, and the methods do not.
  const { rows } = await run(noisyInventory(LINES), { rates: [0.0001] })
  expect(rows[0].cepstrumError).toBeGreaterThan(0)
  expect(sum(rows.map((row) => row.cepstrumRiseError))).toBe(0)
  expect(rows.map((row) => row.cepstrumGapError)).toEqual([undefined, 0, 0, undefined])
  const [, limit] = (await run(noisyInventory(LINES))).rows
  expect(Math.min(limit.cepstrumRiseError, limit.cepstrumGapError)).toBeGreaterThan(0)
})

test('a corpus that is too small is refused, and a run can be cancelled', async () => {
  for (const lines of [LINES.slice(0, 1), LINES.slice(0, 10), Array(30).fill('n a')])
    await expect(run(inventoryOf(lines))).rejects.toThrow('too small to evaluate')
  for (const stage of ['Counting selections', 'Trying prunings'])
    await expect(run(noisyInventory(LINES), {}, cancelledAt(stage))).rejects.toThrow('aborted')
})
