import { expect, test } from 'vitest'
import { convertSample, secondsToSample } from './time.ts'

test('a time goes to the nearest sample, and a half goes up', () => {
  expect(secondsToSample(0.342, 16_000)).toBe(5472)
  expect(secondsToSample(0.01, 22_050)).toBe(221)
  // 0.35 × 22,050 is 7,717.5, which floating point puts just under the half.
  expect(secondsToSample(0.35, 22_050)).toBe(7718)
})

test('a position keeps its time at another rate', () => {
  expect(convertSample(44_100, 44_100, 16_000)).toBe(16_000)
  expect(convertSample(100, 44_100, 16_000)).toBe(36)
})
