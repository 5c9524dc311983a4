import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { sum } from '../../common/numbers.ts'
import { PRUNING_METHODS } from '../../common/pruning.ts'
import { CEPSTRUM_ORDER } from '../signal/cepstrum.ts'
import { profileOf } from '../speak/profile.ts'
import { inventoryOf } from '../speak/test-support.ts'
import { chooseUnits } from './choose-units.ts'
import { keepNeighbours } from './keep-neighbours.ts'
import { findOutliers } from './outliers.ts'
import { noisyInventory, sentencesOf } from './test-support.ts'

const takes = (line, count) => Array(count).fill(line)
const marked = (marks) => [...marks.keys()].filter((unit) => marks[unit])
const prune = (inventory, options) => chooseUnits(inventory, profileOf(inventory), options)
const keptOf = (inventory, options) => marked(prune(inventory, options).isKept)
const keptPerTriphone = (inventory, { isKept }) =>
  inventory.unitsOfType.map((units) => sum(units.map((unit) => isKept[unit])))

const cases = fc.record({
  sentences: fc.integer({ min: 1, max: 30 }),
  seed: fc.integer({ min: 1, max: 1000 }),
  rate: fc.integer({ min: 0, max: 99 }).map((percent) => percent / 100),
})
const forAll = (check) =>
  fc.assert(
    fc.property(cases, ({ sentences, seed, rate }) =>
      check(noisyInventory(sentencesOf(sentences), seed), rate, seed),
    ),
    { seed: 1, numRuns: 40 },
  )

/** Takes of one phone, at these pitches. */
function pitched(...hz) {
  const inventory = inventoryOf(takes('a', hz.length))
  for (const column of [inventory.pitchStartHz, inventory.pitchEndHz]) column.set(hz)
  return inventory
}

test('WVQ with equal counts keeps the units that VQ keeps', () => {
  forAll((inventory, rate, seed) => {
    const vq = keptOf(inventory, { method: 'vq', rate })
    for (const count of [0, seed])
      expect(keptOf(inventory, { method: 'wvq', rate, counts: Array(inventory.count).fill(count) })).toEqual(
        vq,
      )
  })
})

test('every method meets the rate to the unit, until each triphone is down to one', () => {
  forAll((inventory, rate, seed) => {
    const { count, types } = inventory
    const counts = Array.from({ length: count }, (_, unit) => ((unit * seed) % 7 < 5 ? 0 : unit))
    const wanted = Math.max(types.length, count - Math.round(rate * count))
    for (const method of PRUNING_METHODS) {
      const pruning = prune(inventory, { method, rate, counts })
      expect(sum(pruning.isKept)).toBe(wanted)
      expect(Math.min(...keptPerTriphone(inventory, pruning))).toBeGreaterThan(0)
      expect(pruning.rate).toBeCloseTo(1 - wanted / count, 12)
      expect(pruning.highestRate).toBeCloseTo(1 - types.length / count, 12)
    }
  })
})

test("Limit caps each triphone's count, and keeps its first units", () => {
  const inventory = inventoryOf([...takes('a', 7), ...takes('i', 2), ...takes('u', 5)])
  expect(keptOf(inventory, { method: 'limit', rate: 6 / 14 })).toEqual([0, 1, 2, 7, 8, 9, 10, 11])
})

test('VQ keeps the middle of each group, and WVQ the unit that is selected', () => {
  const inventory = pitched(100, 102, 104, 200, 204, 208)
  const counts = [50, 0, 0, 0, 0, 0]
  expect(keptOf(inventory, { method: 'vq', rate: 4 / 6, counts })).toEqual([1, 4])
  // The high group was never selected, and still has its codeword.
  expect(keptOf(inventory, { method: 'wvq', rate: 4 / 6, counts })).toEqual([0, 4])
})

test('VQ gives more units to a larger triphone, and WVQ to one that is selected more', () => {
  const inventory = noisyInventory([...takes('a', 20), ...takes('i', 10)])
  const counts = [...takes(0, 20), ...takes(99, 10)]
  const shares = (method) => keptPerTriphone(inventory, prune(inventory, { method, rate: 0.6, counts }))
  expect(PRUNING_METHODS.map(shares)).toEqual([
    [6, 6],
    [8, 4],
    [2, 10],
  ])
})

describe('of the units that can stand for a codeword', () => {
  test('one that runs on into a kept unit goes before the nearest', () => {
    // Units 0, 3 and 6 are "n" before "a". Only the "a" of unit 7 is not banned.
    const inventory = inventoryOf(takes('n a m', 3))
    for (const [take, hz] of [100, 110, 120].entries()) inventory.pitchStartHz[3 * take] = hz
    for (const unit of [1, 4]) inventory.isBanned[unit] = 1
    expect(keptOf(inventory, { method: 'vq', rate: 0.99 })).toEqual([6, 7, 8])
  })

  test('the heavier join wins, and there is none across a pause or between recordings', () => {
    const kept = (lines, choices, weights = [1, 1, 1, 1]) =>
      marked(keepNeighbours(inventoryOf(lines), choices, Float64Array.from(weights)))
    expect(kept(takes('n a', 2), [[0, 2], [1], [3]], [1, 1, 1, 2])).toEqual([1, 2, 3])
    expect(kept(takes('n _ a', 2), [[0, 2], [3]])).toEqual([0, 3])
    expect(kept(['a', 'a', 'a', 'n'], [[0, 2], [3]])).toEqual([0, 3])
  })
})

describe('outliers', () => {
  const outliersOf = (inventory) => marked(findOutliers(inventory, profileOf(inventory)))
  const ODD = 5
  const FAULTS = {
    'four times as long': ({ endSample }) => (endSample[ODD] *= 4),
    'an octave high': ({ pitchMeanHz }) => (pitchMeanHz[ODD] *= 2),
    '30 dB weak': ({ energyStartDb, energyEndDb }) => (energyStartDb[ODD] = energyEndDb[ODD] = -50),
    'of another spectrum': ({ cepstrumStart }) =>
      cepstrumStart.fill(8, ODD * CEPSTRUM_ORDER, (ODD + 1) * CEPSTRUM_ORDER),
  }

  test.each(Object.entries(FAULTS))('a unit that is %s is the only one', (_, spoil) => {
    const inventory = noisyInventory(takes('a', 40))
    expect(outliersOf(inventory)).toEqual([])
    spoil(inventory)
    expect(outliersOf(inventory)).toEqual([ODD])
  })

  test("a rare triphone's units are judged by their phone, and its last one stays", () => {
    const inventory = inventoryOf([...takes('a', 20), 'a n', 'a n', 'a m'])
    for (const unit of [20, 24]) inventory.endSample[unit] *= 4
    expect(outliersOf(inventory)).toEqual([20])
  })

  test.each(PRUNING_METHODS)('%s drops them and banned units first, within the rate', (method) => {
    const inventory = noisyInventory(takes('a', 20))
    FAULTS['an octave high'](inventory)
    inventory.isBanned[0] = 1
    const counts = Array.from({ length: 20 }, (_, unit) => (unit === 0 || unit === ODD ? 99 : 0))
    const pruning = prune(inventory, { method, rate: 0.5, counts, dropsOutliers: true })
    expect(pruning).toMatchObject({ unitsKept: 10, bannedDropped: 1, outliersDropped: 1 })
    expect([pruning.isKept[0], pruning.isKept[ODD]]).toEqual([0, 0])
    expect(prune(inventory, { method, rate: 0, dropsOutliers: true }).rate).toBe(0.1)
    expect(prune(inventory, { method, rate: 0 }).isKept[ODD]).toBe(1)
  })
})
