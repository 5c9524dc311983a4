import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { DEFAULT_SELECTION } from '../../common/selection.ts'
import { KNOWN_SETS } from '../corpus/phone-inventory.ts'
import { CEPSTRUM_ORDER } from '../signal/cepstrum.ts'
import { JoinCosts } from './join-costs.ts'
import { profileOf } from './profile.ts'
import { Selector } from './selector.ts'
import { inventoryOf, sentenceOf } from './test-support.ts'
import { cheapestPath } from './viterbi.ts'

const KR1 = KNOWN_SETS.find(({ name }) => name === 'kr1')
const NO_WEIGHTS = { cepstrum: 0, pitch: 0, energy: 0, duration: 0 }

const selectorOn = (inventory, options) => new Selector(inventory, profileOf(inventory), options)
const sourcesOf = (selector, choices) => choices.map(({ unit }) => selector.inventory.utterance[unit])
const pathsThrough = (columns) =>
  columns.reduce((paths, column) => paths.flatMap((path) => column.map((one) => [...path, one])), [[]])

/** A z-score of energy is then its value in dB. */
function byEnergy(inventory, joinThreshold = 1000) {
  const profile = { ...profileOf(inventory), energyDb: [0, 1] }
  return new Selector(inventory, profile, {
    settings: { weights: { ...NO_WEIGHTS, energy: 1 }, joinThreshold },
  })
}

describe('the search', () => {
  test('finds the cheapest path of any lattice', () => {
    const cost = fc.nat(9)
    const lattice = fc.array(fc.array(cost, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 5 })
    const steps = fc.array(cost, { minLength: 80, maxLength: 80 })
    const property = fc.property(lattice, steps, (ownCosts, stepCosts) => {
      const columns = ownCosts.map((costs) => ({ costs, units: [...costs.keys()] }))
      const step = (column, unit, next) => stepCosts[16 * column + 4 * unit + next]
      const totalOf = (path) =>
        path.reduce((total, unit, at) => total + ownCosts[at][unit] + (at && step(at, path[at - 1], unit)), 0)
      const least = Math.min(...pathsThrough(columns.map(({ units }) => units)).map(totalOf))
      expect(totalOf(cheapestPath(columns, step))).toBe(least)
    })
    fc.assert(property, { seed: 1, numRuns: 300 })
  })

  test('equals brute force on small voices: the fewest joins over the threshold, then the least cost', () => {
    const line = (minLength, maxLength) =>
      fc.array(fc.constantFrom('a', 'n'), { minLength, maxLength }).map((phones) => phones.join(' '))
    const noise = fc.infiniteStream(fc.noBias(fc.nat(1000)))
    const corpus = fc.array(line(3, 5), { minLength: 2, maxLength: 3 })
    const threshold = fc.constantFrom(0.1, 2, 3, 100)
    const property = fc.property(
      corpus,
      line(1, 5),
      noise,
      threshold,
      (lines, text, values, joinThreshold) => {
        const inventory = inventoryOf(['a n', ...lines])
        for (const column of [
          'pitchStartHz',
          'pitchEndHz',
          'energyStartDb',
          'energyEndDb',
          'cepstrumStart',
          'cepstrumEnd',
        ])
          inventory[column] = inventory[column].map(() => values.next().value)
        const selector = selectorOn(inventory, { settings: { ...DEFAULT_SELECTION, joinThreshold } })
        const choices = selector.select(sentenceOf(text))
        function scoreOf(path) {
          const joins = path.slice(1).map((unit, at) => selector.joins.cost(path[at], unit))
          const own = choices.map(({ candidates: { units, costs } }, at) => costs[units.indexOf(path[at])])
          const over = joins.filter((cost) => cost > joinThreshold).length
          return { over, cost: [...joins, ...own].reduce((total, cost) => total + cost) }
        }
        const best = pathsThrough(choices.map(({ candidates }) => candidates.units))
          .map(scoreOf)
          .reduce((a, b) => ((a.over - b.over || a.cost - b.cost) <= 0 ? a : b))
        expect(scoreOf(choices.map(({ unit }) => unit))).toEqual({
          ...best,
          cost: expect.closeTo(best.cost, 6),
        })
      },
    )
    fc.assert(property, { seed: 2, numRuns: 100 })
  })

  test('takes two middling joins for one over the threshold, and one over it when there is no other', () => {
    // The m of "a m o" comes from the second or the third utterance.
    const inventory = inventoryOf(['a m i', 'i a m o i', 'a m o i', 'i m o'])
    const [a, first, second, o] = [0, 5, 9, 14]
    inventory.isBanned[8] = 1
    inventory.energyEndDb[a] = inventory.energyStartDb[o] = 0
    ;[inventory.energyStartDb[first], inventory.energyEndDb[first]] = [0, 5]
    ;[inventory.energyStartDb[second], inventory.energyEndDb[second]] = [3, 3]
    const said = (threshold) =>
      byEnergy(inventory, threshold)
        .select(sentenceOf('a m o'))
        .map(({ unit }) => unit)
    expect(said(10)).toEqual([a, first, o])
    expect(said(4)).toEqual([a, second, o])
    expect(said(1)).toEqual([a, first, o])
  })

  test('keeps a pinned unit and chooses its neighbours for it, but ignores one of another phone', () => {
    const inventory = inventoryOf(['n a m', 'n a m'])
    inventory.energyStartDb.fill(0)
    const selector = byEnergy(inventory)
    const pinned = (unit) => sourcesOf(selector, selector.select(sentenceOf('n a m'), new Map([[1, unit]])))
    expect(pinned(1)).toEqual([0, 0, 0])
    expect(pinned(4)).toEqual([1, 1, 1])
    expect(pinned(5)).toEqual([0, 0, 0])
  })

  test("prefers the units whose lengths and pitch are the .pho's", () => {
    const inventory = inventoryOf(['a', 'a', 'a'])
    inventory.endSample[1] = 3200
    inventory.pitchMeanHz[2] = 200
    const selector = selectorOn(inventory)
    function chosen(durationMs, hz) {
      const sentence = sentenceOf('a')
      sentence.phones[0].durationMs = durationMs
      return selector.select({ ...sentence, pitch: [{ ms: 0, hz }] })[0].unit
    }
    expect([chosen(100, 100), chosen(190, 100), chosen(100, 190)]).toEqual([0, 1, 2])
  })
})

describe('a join', () => {
  function twoRecordings(weights) {
    const inventory = inventoryOf(['n a', 'n a'])
    const standard = [0, 1]
    const profile = {
      ...profileOf(inventory),
      ...{ cepstrum: Array(CEPSTRUM_ORDER).fill(standard), logPitch: standard, energyDb: [0, 2] },
    }
    inventory.energyEndDb[0] = -12
    inventory.pitchEndHz[0] = 100 * Math.exp(3)
    inventory.cepstrumEnd.fill(12, 0, CEPSTRUM_ORDER)
    return new JoinCosts(inventory, profile, weights)
  }

  test('costs the Euclidean distance of the weighted z-scores, which its parts add up to', () => {
    // 3, 4 and 12 make 13.
    const joins = twoRecordings({ cepstrum: 1, pitch: 1, energy: 1, duration: 1 })
    expect(joins.cost(0, 3)).toBeCloseTo(13, 4)
    const parts = Object.values(joins.parts(0, 3)).map((part) => Math.round(13 * part))
    expect(parts).toEqual([144, 9, 16, 0])
    expect(twoRecordings({ ...NO_WEIGHTS, pitch: 4, energy: 4 }).cost(0, 3)).toBeCloseTo(10, 4)
  })

  test('is free between neighbours, but not if a pause lay between them or they are in two recordings', () => {
    const inventory = inventoryOf(['n a _ m', 'o'])
    inventory.energyStartDb.fill(-21)
    inventory.pauseAfterMs[2] = 0
    const { joins } = byEnergy(inventory)
    expect([joins.cost(0, 1), joins.cost(1, 2), joins.cost(2, 3)]).toEqual([0, 1, 1])
  })
})

describe('an unseen triphone', () => {
  // For the a of "g a nc": itself; another break level, a similar stop, any stop, a nasal; a pause.
  const LADDER = ['g a nc', 'g | a nc', 'gv a nc', 'd a nc', 'm a nc', 'a nc']

  test('falls back by steps, to any instance of its phone', () => {
    const steps = LADDER.map((_, from) => {
      const selector = selectorOn(inventoryOf([...LADDER.slice(from).toReversed(), 'g i'], KR1))
      const { units, costs, match } = selector.slotsOf(sentenceOf('g a nc'))[1].candidates
      const nearest = units[costs.indexOf(Math.min(...costs))]
      return [selector.inventory.utterances[selector.inventory.utterance[nearest]].text, match]
    })
    const matches = ['exact', 'similar', 'similar', 'broad', 'any', 'any']
    expect(steps).toEqual(LADDER.map((line, at) => [line, matches[at]]))
  })

  test('takes for similar the contexts that sound nearest, where the phone set lists none', () => {
    const inventory = inventoryOf(['p o', 't a', 'k a', 'b a', 'd a'])
    const sounds = { 0: 1, 2: 9, 4: 2, 6: 7, 8: 8 }
    for (const [unit, value] of Object.entries(sounds)) inventory.cepstrumEnd[unit * CEPSTRUM_ORDER] = value
    const { candidates } = selectorOn(inventory).slotsOf(sentenceOf('p a'))[1]
    expect(candidates).toMatchObject({ match: 'similar', units: [5, 7] })
  })

  test('is what a triphone becomes when its units are banned, pruned or barred', () => {
    const inventory = inventoryOf(['g a nc', 'gv a nc'], KR1)
    const vowel = (selector, barredUtterance) => {
      const { unit, candidates } = selector.select({ ...sentenceOf('g a nc'), barredUtterance })[1]
      return [unit, candidates.match]
    }
    expect(vowel(selectorOn(inventory))).toEqual([1, 'exact'])
    expect(vowel(selectorOn(inventory), 0)).toEqual([4, 'similar'])
    expect(vowel(selectorOn(inventory, { isKept: Uint8Array.of(1, 0, 1, 1, 1, 1) }))).toEqual([4, 'similar'])
    inventory.isBanned[1] = 1
    expect(vowel(selectorOn(inventory))).toEqual([4, 'similar'])
  })
})

describe('a phone that the voice lacks', () => {
  test('is said by a similar one if the phone set names any', () => {
    const choices = selectorOn(inventoryOf(['a g a'], KR1)).select(sentenceOf('a gv a'))
    expect(choices[1]).toMatchObject({ unit: 1, standIn: 'g', candidates: { match: 'similar' } })
  })

  test('is named otherwise, with every other that is lacking', () => {
    const inventory = inventoryOf(['n a'])
    expect(() => selectorOn(inventory).select(sentenceOf('n zh a q'))).toThrow(/no phone "zh",? (and )?"q"/)
    inventory.isBanned[0] = 1
    expect(() => selectorOn(inventory).select(sentenceOf('n a'))).toThrow(
      /Every unit of the phone "n" is banned/,
    )
  })
})
