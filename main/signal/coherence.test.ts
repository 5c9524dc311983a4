import { expect, test } from 'vitest'
import { coherence } from './coherence.ts'
import { mix, seededNoise } from './synthetic-voice.ts'

const [noise, other] = [seededNoise(80_000, 1, 1), seededNoise(80_000, 1, 2)]

test('it is the share of the output that a filter makes of the input', () => {
  const filtered = noise.map((_, i) => (noise[i - 5] ?? 0) - 0.5 * (noise[i - 9] ?? 0))
  expect(coherence(noise, filtered)).toBeGreaterThan(0.99)
  expect(coherence(noise, mix(noise, other))).toBeCloseTo(0.5, 1)
  expect(coherence(noise, other)).toBeLessThan(0.02)
})
