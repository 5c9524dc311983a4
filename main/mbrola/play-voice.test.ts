import { expect, test } from 'vitest'
import { seededNoise } from '../signal/synthetic-voice.ts'
import { playVoice } from './play-voice.ts'
import { clickingVoice, phoOf } from './test-support.ts'

const clicksOf = (samples: Float32Array) =>
  [...samples].flatMap((height, sample) => (height > 0.05 ? { sample, height } : []))

test.each([
  [16_000, 80],
  [16_000, 250],
  [22_050, 147],
])(
  'at %i Hz, a vowel of %i Hz has its pulses a period apart, and its length to the sample',
  (sampleRate, hz) => {
    const voice = clickingVoice('_-a a-_', undefined, { sampleRate, periodSamples: 100 })
    const samples = playVoice(voice, phoOf(`_ 100,a 400 0 ${hz} 100 ${hz},_ 100`))
    expect(samples.length).toBe(0.6 * sampleRate)
    const at = clicksOf(samples).map(({ sample }) => sample)
    expect(Math.abs(at.length - 0.4 * hz)).toBeLessThanOrEqual(1)
    expect(at[0]).toBeGreaterThanOrEqual(0.1 * sampleRate)
    expect(new Set(at.slice(1).map((sample, before) => sample - at[before]!))).toEqual(
      new Set([sampleRate / hz]),
    )
  },
)

test("pitch runs straight from the voice's own to a point", () => {
  const at = clicksOf(playVoice(clickingVoice('_-a a-_'), phoOf('a 1000 100 80'))).map(({ sample }) => sample)
  const middle = at.findIndex((sample) => sample > 8000)
  expect(16_000 / (at[middle]! - at[middle - 1]!)).toBeCloseTo((160 + 80) / 2, -0.5)
})

test('a step between two diphones is spread over five pulses on each side', () => {
  const voice = clickingVoice('_-a a-_', (_, pair) => (pair === '_-a' ? 8192 : 8192 + 11 * 1024))
  const heights = clicksOf(playVoice(voice, phoOf('a 100'))).map(({ height }) => Math.round(height * 32))
  expect(heights).toEqual([8, 8, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 19, 19])
})

test('a missing diphone is silence from the middle of one phone to the middle of the next', () => {
  const at = clicksOf(playVoice(clickingVoice('_-a o-_'), phoOf('a 100,o 100'))).map(({ sample }) => sample)
  expect(at).toHaveLength(16)
  expect(at.filter((sample) => sample >= 800 && sample < 2400)).toEqual([])
})

test('unvoiced frames at their own pace are the recording, and stretched they gain no pitch', () => {
  const noise = Int16Array.from(seededNoise(900, 0.1), (value) => value * 32_768)
  const voice = clickingVoice('_-s s-_')
  for (const diphone of voice.diphones)
    Object.assign(diphone, { frameTypes: new Uint8Array(8), samples: noise })
  const same = playVoice(voice, phoOf('s 50'))
  for (let at = 0; at < 300; at++) expect(same[at]! * 32_768).toBeCloseTo(noise[500 + at]!, 1)

  const slow = playVoice(voice, phoOf('s 150'))
  const productAt = (lag: number) =>
    slow.reduce((total, value, at) => total + value * (slow[at + lag] ?? 0), 0)
  expect(productAt(100) / productAt(0)).toBeLessThan(0.2)
})
