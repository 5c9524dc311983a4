import { expect, test } from 'vitest'
import { amplitudeOf, peaksOf } from './peaks.ts'

test('each column has its lowest and highest value, and shares its edge with the next', () => {
  const values = Float32Array.of(9, 1, 2, -3, 4, 5, 0)
  expect([...peaksOf(values, 1, 6, 3)]).toEqual([-3, 2, -3, 5, 0, 5])
  expect(amplitudeOf(values.subarray(1, 4))).toBe(3)
})
