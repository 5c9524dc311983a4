// What an import makes of labels that do not simply fit.
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { symbolsOf } from '../../../common/phone-set.ts'
import { timedLabels } from '../../../common/test-support.ts'
import { writeTextGrid } from '../../labels/textgrid-writer.ts'
import { KNOWN_SETS } from '../phone-inventory.ts'
import { htkOf, wavOf, workbench } from '../test-support.ts'
import { waitingPhones } from '../untimed-phones.ts'

const PHONES = 'sil:300 n:300 a:600 n:300 a:200 sil:300'
const pairs = (tier) => tier.items.map(({ sample, label }) => `${sample} ${label}`)
const labelsOf = ({ annotation }) =>
  Object.fromEntries(
    annotation.tiers.map(({ name, items }) => [name, items.map(({ label }) => label).join(' ')]),
  )

function tierOf(name, labels, factor = 1) {
  const items = timedLabels(labels).map(({ label, startMs, endMs }) => {
    return { start: (startMs / 1000) * factor, end: (endMs / 1000) * factor, label }
  })
  return { name, kind: 'interval', items }
}
const gridOf = (...tiers) => writeTextGrid(tiers, tiers[0].items.at(-1).end)
const scaledHtk = (factor) => htkOf(PHONES).replaceAll(/\d+/g, (ticks) => String(Math.round(ticks * factor)))

describe('labels in another unit, or for another rate', () => {
  const STARTS = [0, 0.3, 0.6, 1.2, 1.5, 1.7]

  test.each([
    ['milliseconds as seconds', 22_050, gridOf(tierOf('phones', PHONES, 1000)), /another unit: milliseconds/],
    ['samples as seconds', 22_050, gridOf(tierOf('phones', PHONES, 22_050)), /another unit: samples/],
    ['microseconds as ticks', 16_000, scaledHtk(0.1), /another unit: microseconds/],
    ['a lower rate', 22_050, scaledHtk(22_050 / 16_000), /another sampling rate: 16000 Hz/],
    ['a higher rate', 16_000, scaledHtk(16_000 / 44_100), /another sampling rate: 44100 Hz/],
    ['a close rate', 44_100, gridOf(tierOf('phones', PHONES, 48_000 / 44_100)), /rate: 48000 Hz/],
  ])('%s: named, and the scale on offer brings them in', async (_, rate, labels, cause) => {
    const { put, importAll, utterance, inputs } = workbench()
    put({ 'a.wav': wavOf(PHONES, rate), 'a.lab': labels })
    const { skipped, questions } = await importAll()
    expect(skipped).toEqual([{ file: join(inputs, 'a.lab'), reason: expect.stringMatching(cause) }])
    expect(questions).toMatchObject([{ kind: 'timeScale', files: [join(inputs, 'a.lab')] }])

    expect(await importAll({ timeScale: questions[0].timeScale })).toMatchObject({
      skipped: [],
      warnings: [],
    })
    const starts = utterance('a').annotation.tiers[0].items.map(({ sample }) => sample)
    expect(starts).toEqual(STARTS.map((seconds) => Math.round(seconds * rate)))
  })

  test('labels that only seem so are taken at a scale of 1', async () => {
    const { put, importAll, utterance } = workbench()
    put({ 'a.wav': wavOf(PHONES), 'a.lab': htkOf('sil:300 a:400 sil:300') })
    expect((await importAll()).skipped[0].reason).toMatch(/--time-scale 1 if they are right/)
    await importAll({ timeScale: { numerator: 1, denominator: 1 } })
    expect(pairs(utterance('a').annotation.tiers[0])).toEqual(['0 sil', '4800 a', '11200 sil', '16000 '])
  })

  test('labels that end a little early, at the ratio of two rates, are taken with a warning', async () => {
    const { put, importAll } = workbench()
    put({ 'a.wav': wavOf(PHONES, 48_000), 'a.lab': scaledHtk(44_100 / 48_000) })
    expect(await importAll()).toMatchObject({
      skipped: [],
      warnings: [expect.stringMatching(/rate: 44100 Hz/)],
    })
  })

  test('labels that stop with the speech are taken, with a warning if they stop very early', async () => {
    const { put, importAll } = workbench()
    put({
      'a.wav': wavOf(PHONES),
      'a.lab': htkOf('sil:300 a:1400'),
      'b.wav': wavOf(PHONES),
      'b.lab': htkOf('sil:300 a:700'),
    })
    expect(await importAll()).toMatchObject({
      skipped: [],
      warnings: [expect.stringMatching(/b\.lab: The labels run to 1\.000 s/)],
    })
  })
})

describe('roles that a person gives', () => {
  const GRID = gridOf(
    tierOf('phones', PHONES),
    tierOf('broad', 'sil:300 na:900 na:500 sil:300'),
    tierOf('spelling', 'sil:300 나:900 나:500 sil:300'),
    { name: 'ToBI', kind: 'point', items: [{ start: 1.2, end: 1.2, label: '3-' }] },
  )
  const RECAST = { phones: 'sil na na sil', words: 'sil 나 나 sil', ToBI: '3-' }

  test('replace the earlier match, leave no tier twice, and outlast a later import', async () => {
    const { put, importAll, utterance } = workbench()
    put({ 'a.wav': wavOf(PHONES), 'a.TextGrid': GRID.replace('"phones"', '"segments"') })
    const [{ tiers }] = (await importAll()).tierLayouts
    expect(tiers.map(({ role }) => role)).toEqual(['phones', null, null, null])

    for (const choices of [{ phones: 'broad', words: 3, breaks: 'ToBI' }, undefined]) {
      await importAll({ tiers: choices })
      expect(labelsOf(utterance('a'))).toEqual({ ...RECAST, segments: 'sil n a n a sil' })
      expect(utterance('a').annotation.tiers[0].items.map(({ breakAfter }) => breakAfter)).toEqual([
        undefined,
        3,
        undefined,
        undefined,
      ])
    }
  })

  test('do not displace corrected phones', async () => {
    const { put, importAll, utterance, edit } = workbench()
    put({ 'a.wav': wavOf(PHONES), 'a.TextGrid': GRID })
    await importAll()
    edit('a', { type: 'move', tier: 0, index: 2, sample: 9000 })
    const [corrected] = utterance('a').annotation.tiers
    const { warnings } = await importAll({ tiers: { phones: 'broad', words: 'spelling' } })
    expect(utterance('a').annotation.tiers[0]).toEqual(corrected)
    expect(warnings).toEqual([expect.stringMatching(/corrections are kept/)])
  })
})

test('a label file finds its recording despite a suffix or the case, but not despite a number', async () => {
  const { put, importAll, utterance } = workbench()
  put({
    ...Object.fromEntries(['a', 'SA1', 'c.1'].map((stem) => [`${stem}.wav`, wavOf(PHONES)])),
    'a_phones.lab': htkOf(PHONES),
    'a.words.lab': htkOf('sil:300 na:1400 sil:300'),
    'sa1.lab': htkOf(PHONES),
    'a_2.lab': htkOf(PHONES),
    'a.2.lab': htkOf(PHONES),
    'c.1.lab': htkOf(PHONES),
  })
  expect((await importAll()).skipped.map(({ reason }) => /named (\S+)\. /.exec(reason)[1])).toEqual([
    'a.2',
    'a_2',
  ])
  expect(labelsOf(utterance('a'))).toEqual({ phones: 'sil n a n a sil', words: 'sil na sil' })
  for (const stem of ['SA1', 'c.1']) expect(labelsOf(utterance(stem)).phones).toBe('sil n a n a sil')
})

describe('Korean symbols', () => {
  const spoken = (symbols) => symbols.map((symbol) => `${symbol}:10`).join(' ')
  const importOf = (...utterances) => {
    const { put, importAll } = workbench()
    for (const [stem, symbols] of utterances.entries())
      put({
        [`u${stem}.wav`]: wavOf(spoken(symbols)),
        [`u${stem}.TextGrid`]: gridOf(tierOf('phones', spoken(symbols))),
      })
    return importAll()
  }

  // 학생이 갔다 in each set, and 한라산 in the Roman spelling of the hn1 voice.
  test.each([
    ['kr1', 'h a gc ss ae ng i gv a dc dd a'],
    ['kr1', 'h a l lo a s a nc'],
    ['etri', 'h a K S E O i g a T D a'],
    ['hn1', 'h a k_} s_> E N i g a t_} t_> a'],
    ['jamo', [...'학생이갔다'.normalize('NFD')].join(' ')],
  ])('%s is recognised in "%s"', async (phoneSet, symbols) => {
    expect(await importOf(symbols.split(' '))).toMatchObject({ phoneSet, warnings: [] })
  })

  test("MFA's spn does not hide the set, and is named", async () => {
    expect(await importOf([...'학생'.normalize('NFD'), 'spn'])).toMatchObject({
      phoneSet: 'jamo',
      warnings: [expect.stringMatching(/lacks 1 label: spn/)],
    })
  })

  test('a corpus in two sets gets a warning', async () => {
    const { warnings } = await importOf(...KNOWN_SETS.slice(0, 2).map(symbolsOf))
    expect(warnings).toEqual([expect.stringMatching(/mix the symbols of kr1 and etri/)])
  })
})

test("labels that count samples are read at their recording's rate", async () => {
  const { put, importAll, utterance } = workbench()
  put({
    'a.wav': wavOf(PHONES, 22_050),
    'a.phn': '0 6615 h#\n6615 13230 n\n13230 37485 aa\n37485 44100 h#\n',
  })
  expect((await importAll()).warnings).toEqual([expect.stringMatching(/count samples/)])
  expect(pairs(utterance('a').annotation.tiers[0])).toEqual(['0 h#', '6615 n', '13230 aa', '37485 h#'])
})

test('labels without times: phones wait, and words become the text unless there is one', async () => {
  const { put, importAll, utterance, project } = workbench()
  const mlf = (labels) =>
    `#!MLF!#\n${['a', 'b'].map((stem) => `"*/${stem}.lab"\n${labels.replaceAll(' ', '\n')}\n.\n`).join('')}`
  put({
    'a.wav': wavOf(PHONES),
    'b.wav': wavOf(PHONES),
    'b.txt': '나는 간다.',
    'phones.mlf': mlf('sil n a sil'),
    'words.mlf': mlf('나는 간다'),
  })
  expect((await importAll()).skipped).toEqual([])
  expect(['a', 'b'].map((stem) => utterance(stem).text)).toEqual(['나는 간다', '나는 간다.'])
  expect(waitingPhones(project, utterance('a').id)).toEqual(['sil', 'n', 'a', 'sil'])
  expect(labelsOf(utterance('a')).phones).toBe('')
})

test('overlaps: rounding is mended, and a tier that is only kept is split into layers', async () => {
  const { put, importAll, utterance } = workbench()
  put({
    ...{ 'a.wav': wavOf(PHONES), 'a.ctm': 'a 1 0.00 0.31 sil\na 1 0.30 0.30 n\na 1 0.60 1.40 a\n' },
    ...{ 'b.wav': wavOf(PHONES), 'b.txt': '0.000000\t1.500000\tx\n1.000000\t2.000000\ty\n' },
  })
  const { skipped, warnings } = await importAll()
  expect(pairs(utterance('a').annotation.tiers[0])).toEqual(['0 sil', '4960 n', '9600 a'])
  expect(warnings).toContainEqual(expect.stringMatching(/a\.ctm.*overlap by up to 10 ms/))
  expect(skipped).toMatchObject([{ reason: expect.stringMatching(/may not overlap/) }])

  await importAll({ tiers: { phones: 'none', words: 'none' } })
  expect(utterance('b').annotation.tiers.slice(2).map(pairs)).toEqual([
    ['0 x', '24000 '],
    ['0 ', '16000 y'],
  ])
})
