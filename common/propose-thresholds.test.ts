import { expect, test } from 'vitest'
import { proposeThresholds } from './propose-thresholds.ts'
import { countLevels, DEFAULT_THRESHOLDS_MS } from './thresholds.ts'

const groups = (lengthsMs, count = 1) => lengthsMs.map((pauseMs) => ({ pauseMs, handLevel: null, count }))

test('three clusters are parted in the middle of their gaps, on a log scale', () => {
  const pauses = [...groups([40, 45, 50], 30), ...groups([200, 220, 250], 5), ...groups([640, 700, 800], 12)]
  expect(proposeThresholds(pauses)).toEqual([Math.sqrt(50 * 200), Math.sqrt(250 * 640)])
  expect(countLevels(pauses, proposeThresholds(pauses))).toEqual({ 2: 90, 3: 15, 4: 36 })
})

test('three pauses get a level each, however close', () => {
  const pauses = groups([10.2, 10.5, 10.8])
  expect(countLevels(pauses, proposeThresholds(pauses))).toEqual({ 2: 1, 3: 1, 4: 1 })
})

test('too few lengths give the defaults', () => {
  expect(proposeThresholds([])).toEqual(DEFAULT_THRESHOLDS_MS)
  expect(proposeThresholds(groups([100, 500], 40))).toEqual(DEFAULT_THRESHOLDS_MS)
})

test('a pause counts at the level that a person gave it', () => {
  const pauses = [
    { pauseMs: 50, handLevel: 4, count: 2 },
    { pauseMs: 50, handLevel: 1, count: 5 },
  ]
  expect(countLevels(pauses, [100, 300])).toEqual({ 2: 0, 3: 0, 4: 2 })
})
