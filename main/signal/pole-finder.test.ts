import fc from 'fast-check'
import { expect, test } from 'vitest'
import { PoleFinder } from './pole-finder.ts'

function product(factors: number[][]): Float64Array {
  const times = (a: number[], b: number[]) =>
    Array.from({ length: a.length + b.length - 1 }, (_, k) =>
      b.reduce((sum, weight, j) => sum + weight * (a[k - j] ?? 0), 0),
    )
  return Float64Array.from(factors.reduce(times))
}

test('the poles that a filter was made of are found, whatever filter came before', () => {
  const share = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100)
  const pairs = fc.array(fc.record({ size: share, place: share, isReal: fc.boolean() }), {
    minLength: 3,
    maxLength: 3,
  })
  const finder = new PoleFinder(6)
  fc.assert(
    fc.property(pairs, (drawn) => {
      const poles = drawn.map(({ size, place, isReal }, k) => {
        const [radius, angle] = [0.5 + 0.49 * size, 0.1 + k + 0.8 * place]
        const [x, y] = [radius * Math.cos(angle), radius * Math.sin(angle)]
        const real = 0.1 + 0.3 * k + 0.2 * size
        return isReal
          ? { x: real, y: 0, factor: [1, 0, -(real ** 2)] }
          : { x, y, factor: [1, -2 * x, radius ** 2] }
      })
      expect(finder.solve(product(poles.map(({ factor }) => factor)))).toBe(true)
      for (const { x, y } of poles) {
        const distances = finder.real.map((real, k) => Math.hypot(real - x, finder.imaginary[k] - y))
        expect(Math.min(...distances)).toBeLessThan(1e-6)
      }
    }),
    { seed: 1, numRuns: 300 },
  )
})
