import { expect, test } from 'vitest'
import { intensitiesDb } from './intensity.ts'
import { sine, syntheticVoice } from './synthetic-voice.ts'

/** A sine that peaks at one pascal: 10 log(0.5 / (20 µPa)²). */
const FULL_SCALE_DB = 90.97

test.each([8000, 16_000, 44_100])('a sine has its sound pressure level at %i Hz, up to both ends', (rate) => {
  const tone = sine(rate, 1000, rate).map((value) => 0.1 * value)
  for (const db of intensitiesDb(tone, rate, [0, rate / 2, rate - 1]))
    expect(Math.abs(db - (FULL_SCALE_DB - 20))).toBeLessThan(0.1)
})

test('an offset adds nothing, and silence is 0', () => {
  const lifted = sine(8000, 500, 16_000).map((value) => 0.01 * value + 0.3)
  expect(intensitiesDb(lifted, 16_000, [4000])[0]).toBeCloseTo(FULL_SCALE_DB - 40, 1)
  expect(intensitiesDb(new Float32Array(8000).fill(0.3), 16_000, [4000])).toEqual([0])
})

test('a voice at the pitch floor leaves no ripple', () => {
  const { speech } = syntheticVoice(1, 15_000, () => 75)
  const levels = intensitiesDb(speech, 15_000, [7500, 7540, 7580, 7620, 7660])
  expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(0.05)
})

test('the window is centred: half the power shows at an onset', () => {
  const onset = sine(16_000, 1000, 16_000).fill(0, 0, 8000)
  expect(intensitiesDb(onset, 16_000, [8000])[0]).toBeCloseTo(FULL_SCALE_DB - 3.01, 1)
})
