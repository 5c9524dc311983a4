import { describe, expect, it } from 'vitest'
import { resample } from './resample.ts'
import { sine } from './synthetic-voice.ts'

const EDGE_SAMPLES = 200

function largestInnerError(actual: Float32Array, expected: Float32Array): number {
  const errors = actual.map((value, i) => Math.abs(value - expected[i]!))
  return Math.max(...errors.subarray(EDGE_SAMPLES, -EDGE_SAMPLES))
}

describe('resample', () => {
  it.each([
    [48000, 16000, 6500],
    [44100, 16000, 6500],
    [22050, 16000, 440],
    [8000, 16000, 3200],
    [16000, 44100, 1000],
    [44101, 16000, 5000],
  ])('from %i to %i Hz keeps the level and phase of a %i Hz tone', (from, to, hz) => {
    expect(largestInnerError(resample(sine(from, hz, from), from, to), sine(to, hz, to))).toBeLessThan(1e-3)
  })

  it.each([8400, 12000, 21000])('takes a %i Hz tone down by 70 dB rather than fold it', (hz) => {
    const output = resample(sine(44100, hz, 44100), 44100, 16000)
    expect(largestInnerError(output, new Float32Array(16000))).toBeLessThan(10 ** (-70 / 20))
  })

  it.each([
    [0, 0],
    [1, 0],
    [2, 1],
    [100, 36],
    [441, 160],
  ])('turns %i samples at 44,100 Hz into %i', (length, expected) => {
    expect(resample(new Float32Array(length), 44100, 16000)).toHaveLength(expected)
  })

  it('keeps an offset level up to both ends', () => {
    for (const value of resample(new Float32Array(999).fill(0.25), 22050, 16000))
      expect(value).toBeCloseTo(0.25, 5)
  })

  it('returns the input when the rates are equal', () => {
    const samples = new Float32Array(5)
    expect(resample(samples, 16000, 16000)).toBe(samples)
  })

  it.each([0, -8000, 22050.5, NaN])('refuses a rate of %d', (rate) => {
    expect(() => resample(new Float32Array(5), rate, 16000)).toThrow(/positive integers/)
  })
})
