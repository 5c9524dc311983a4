import { expect, test } from 'vitest'
import { binEdgesMs, binPauses, withThreshold } from './histogram.ts'

const groups = [30, 100, 110, 1000].map((pauseMs) => ({
  pauseMs,
  handLevel: pauseMs === 30 ? 4 : null,
  count: 2,
}))

test('every pause is in the bin that holds its length, at its level', () => {
  const bins = binPauses(groups, binEdgesMs(groups, [105, 5000]), [105, 5000])
  const countsAt = (ms) => bins.find((bin) => bin.fromMs <= ms && ms < bin.belowMs).counts
  expect([30, 100, 1000, 5000].map(countsAt)).toEqual([
    [0, 0, 0, 0, 2],
    [0, 0, 2, 2, 0],
    [0, 0, 0, 2, 0],
    [0, 0, 0, 0, 0],
  ])
})

test('a threshold cannot pass the other, nor reach 0', () => {
  expect(withThreshold([100, 300], 0, 999)).toEqual([299, 300])
  expect(withThreshold([100, 300], 1, 5)).toEqual([100, 101])
  expect(withThreshold([100, 300], 0, -5)).toEqual([1, 300])
})
