import { expect, test } from 'vitest'
import { energyDb } from './energy.ts'
import { steadyCycle } from './steady-cycle.ts'
import { mix, seededNoise, syntheticVoice, throughPolePair, VOWEL_A } from './synthetic-voice.ts'

const RATE = 16_000

/** The pulse train's response through one resonance, which has minimum phase. */
const ringing = (period) =>
  throughPolePair(
    new Float32Array(RATE).map((_, at) => 0.01 * (Number(at % period === 0) - 1 / period)),
    0.9,
    0.6,
  )

test.each([80, 125, 200, 310])(
  'a vowel at %i Hz keeps its level, wherever in the period it is taken',
  (hz) => {
    const { speech } = syntheticVoice(1, RATE, () => hz, VOWEL_A)
    for (const centre of [8000, 8017, 8040]) {
      const { samples, hasHiss } = steadyCycle(speech, RATE, centre, RATE / hz, 100)
      expect(Math.abs(energyDb(samples, 0, 100) - energyDb(speech, 4000, 12_000))).toBeLessThan(1)
      expect(hasHiss).toBe(false)
    }
  },
)

test.each([
  [160, 100],
  [100, 160],
])('a resonance rung every %i samples becomes the same rung every %i, from sample 0', (own, period) => {
  const { samples } = steadyCycle(ringing(own), RATE, 8033, own, period)
  const wanted = ringing(period).subarray(8000, 8000 + period)
  const error = samples.map((value, at) => value - wanted[at] * Math.sqrt(period / own))
  expect(energyDb(error, 0, period) - energyDb(samples, 0, period)).toBeLessThan(-15)
})

test('hiss is spread over the cycle, and silence stays silent', () => {
  const noise = seededNoise(RATE, 0.3)
  const hiss = noise.map((value, at) => value - (noise[at - 1] ?? 0))
  const { samples, hasHiss } = steadyCycle(mix(ringing(160), hiss), RATE, 8000, 160, 160)
  expect(hasHiss).toBe(true)
  expect(Math.abs(energyDb(samples, 0, 80) - energyDb(samples, 80, 160))).toBeLessThan(4)
  expect(steadyCycle(new Float32Array(999), RATE, 500, 100, 3).samples).toEqual(Float32Array.of(0, 0, 0))
})
