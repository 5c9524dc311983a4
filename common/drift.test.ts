import { expect, test } from 'vitest'
import { withoutDrift } from './drift.ts'

test.each([8000, 96_000])('at %i Hz, drift goes and each cycle keeps its shape and place', (rate) => {
  const wave = (hz: number, i: number) => Math.sin((2 * Math.PI * hz * i) / rate)
  const cycles = new Float32Array(rate).map(
    (_, i) => 0.1 * wave(100, i) + 0.05 * wave(200, i) + 0.03 * wave(300, i),
  )
  const drifting = cycles.map((value, i) => value + 0.3 + 0.5 * wave(2, i))
  const before = drifting.slice()
  const errors = withoutDrift(drifting, rate).map((value, i) => Math.abs(value - cycles[i]!))
  expect(errors.subarray(rate / 10, -rate / 10).reduce((a, b) => Math.max(a, b))).toBeLessThan(0.001)
  expect(drifting.every((value, i) => value === before[i])).toBe(true)
})
