import { expect, test } from 'vitest'
import { estimateWork } from './estimate.ts'

const finished = (count, workSecondsOf) =>
  Array.from({ length: count }, (_, at) => ({ audioSeconds: 5, workSeconds: workSecondsOf(at) }))

test('with utterances of one length, the range is two standard errors about the mean', () => {
  // Eight of 35 s and eight of 65 s: mean 50, variance 16 × 15² / 15 = 240, standard error √15.
  const { workSeconds, sampleSize } = estimateWork(
    finished(16, (at) => (at % 2 ? 35 : 65)),
    100 * 5,
  )
  expect(sampleSize).toBe(16)
  expect(workSeconds[0]).toBeCloseTo(100 * (50 - 2 * Math.sqrt(15)))
  expect(workSeconds[1]).toBeCloseTo(100 * (50 + 2 * Math.sqrt(15)))
})

test('early, slower work does not set the pace', () => {
  const history = finished(300, (at) => (at < 100 ? 200 : 50))
  expect(estimateWork(history, 5)).toEqual({ workSeconds: [50, 50], sampleSize: 200 })
})

test('there is no estimate from a handful, or of nothing', () => {
  expect(
    estimateWork(
      finished(9, () => 50),
      500,
    ),
  ).toBeNull()
  expect(
    estimateWork(
      finished(20, () => 50),
      0,
    ),
  ).toBeNull()
})
