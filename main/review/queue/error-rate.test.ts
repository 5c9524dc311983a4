import { expect, test } from 'vitest'
import { errorCurve, errorRate, verdictOn } from './error-rate.ts'

const reviewsOf = (count: number, isError: (at: number) => boolean) =>
  Array.from({ length: count }, (_, at) => ({ entryId: at + 1, isError: isError(at) }))

// Newcombe 1998, "Two-sided confidence intervals for the single proportion": the score method.
test.each([
  [81, 263, 0.2553, 0.3662],
  [15, 148, 0.0624, 0.1605],
  [0, 20, 0, 0.1611],
  [1, 29, 0.0061, 0.1718],
])('%i errors in %i give the published interval', (errors, count, low, high) => {
  const rate = errorRate(errors, count)
  expect(rate.low).toBeCloseTo(low, 4)
  expect(rate.high).toBeCloseTo(high, 4)
})

test('the curve counts the last 50, or all while there are fewer', () => {
  const curve = errorCurve(reviewsOf(90, (at) => at < 30))
  const at = (position: number) => curve.find((point) => point.position === position)
  expect(at(1)).toMatchObject({ errors: 1, count: 1, high: 1, entryId: 1, isError: true })
  expect(at(40)).toMatchObject({ errors: 30, count: 40, entryId: 40, isError: false })
  expect(at(79)).toMatchObject({ errors: 1, count: 50 })
  expect(at(80)).toMatchObject({ errors: 0, count: 50, low: 0 })
  expect(errorCurve([])).toEqual([])
})

test('a long review has few points, which end at the last entry and lead to errors', () => {
  const curve = errorCurve(reviewsOf(10_001, (at) => at % 25 === 0))
  expect(curve.length).toBeLessThanOrEqual(150)
  expect(curve.at(-1)).toMatchObject({ position: 10_001, errors: 2, count: 50 })
  expect(curve.filter(({ entryId, isError }) => !isError || entryId % 25 !== 1)).toEqual([])
})

test.each([
  [0, 19, 0, 'few'],
  [19, 19, 0, 'few'],
  // With no error, the upper limit is 3.84 / (n + 3.84), which passes 10% between 34 and 35.
  [0, 34, 0, 'unsure'],
  [0, 35, 0, 'rare'],
  [3, 50, 0, 'unsure'],
  [20, 50, 0, 'common'],
  [0, 50, 200, 'aside'],
])('%i errors in %i, with %i entries passed over, are %s', (errors, count, passedOver, verdict) => {
  expect(verdictOn(errorRate(errors, count), passedOver)).toBe(verdict)
})
