import { expect, it } from 'vitest'
import { simulateLx } from './laryngograph.ts'

const closures = [1000, 1150, 1290, 1420, 1560]
const lx = simulateLx([closures], 4000, 16_000)
const slopes = Array.from(lx, (_, i) => (lx[i + 1] ?? 0) - (lx[i - 1] ?? 0))

it('rises most steeply at each closure, and opens far more slowly', () => {
  for (const closure of closures) {
    const cycle = slopes.slice(closure - 20, closure + 100)
    expect(cycle.indexOf(Math.max(...cycle))).toBe(20)
    expect(Math.max(...cycle)).toBeGreaterThan(-2.5 * Math.min(...cycle))
  }
})

it('is flat away from the voicing', () => {
  expect(Math.max(...[...lx.subarray(0, 990), ...lx.subarray(2500)].map(Math.abs))).toBeLessThan(0.001)
})
