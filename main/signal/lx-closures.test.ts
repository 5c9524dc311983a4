import { describe, expect, it } from 'vitest'
import { findLxClosures, gaugeLx } from './lx-closures.ts'
import { CYCLE_SHAPES, matchClosures, syntheticLx, type LxRecipe } from './synthetic-lx.ts'
import { mix, seededNoise, sine, throughPolePair } from './synthetic-voice.ts'

const RATE = 16_000
const RATES = [8000, 11_025, 16_000, 22_050, 44_100, 48_000, 96_000]
const SHAPES = Object.keys(CYCLE_SHAPES) as LxRecipe['shape'][]
const VOICES = [
  ...[65, 110, 220, 400, 600].map((hz) => ({ hz })),
  { hz: 120, creak: 'irregular' },
  { hz: 200, creak: 'doublePulsed' },
] as const

describe.each([
  ['clean, with a stretch 20 dB down', { snrDb: 60, dipDb: 20, drift: 1 }],
  ['with noise 30 dB down, drift and hum', { snrDb: 30, dipDb: 6, drift: 3, hum: 0.03 }],
  ['with noise 20 dB down, drift and hum', { snrDb: 20, drift: 2, hum: 0.03 }],
])('on generated Lx, %s', (_, faults) => {
  it.each(SHAPES)('99 in 100 %s closures are found within 0.25 ms, either way up', (shape) => {
    let [hits, extra, total] = [0, 0, 0]
    VOICES.forEach((voice, at) => {
      const seed = at + SHAPES.indexOf(shape)
      const [sampleRate, polarity] = [RATES[seed % RATES.length]!, seed % 2 ? 1 : -1] as const
      const { lx, closures } = syntheticLx({ ...faults, ...voice, shape, sampleRate, polarity, seed })
      const { gauge } = gaugeLx([lx], sampleRate)
      const match = matchClosures(findLxClosures(lx, sampleRate, gauge), closures, 0.00025 * sampleRate)
      expect(gauge.polarity).toBe(polarity)
      // The high voices have most of the closures, and must not hide a failure on the others.
      expect(match.hits / closures.length, JSON.stringify(voice)).toBeGreaterThan(0.94)
      hits += match.hits
      extra += match.extra
      total += closures.length
    })
    expect(hits / total).toBeGreaterThanOrEqual(0.99)
    expect(extra / total).toBeLessThan(0.005)
  })
})

describe('findLxClosures', () => {
  const length = 3 * RATE
  const hiss = seededNoise(length, 0.01)

  it.each([
    ['silence', new Float32Array(length)],
    ['an offset', new Float32Array(length).fill(0.3)],
    ['hiss', hiss],
    ['rumble', throughPolePair(hiss, 0.95, 0.05)],
    ['hum', mix(sine(length, 50, RATE), hiss)],
    ['the hum of a rectifier', mix(sine(length, 120, RATE), hiss)],
    ['drift in 8-bit steps', sine(length, 0.5, RATE).map((value) => Math.round(12 * value) / 128)],
    ['clicks', hiss.map((value, i) => (i % 900 === 0 ? 0.5 : value))],
    ['a pop', hiss.map((value, i) => (i > RATE ? value + 0.5 : value))],
    ['no samples', new Float32Array()],
  ])('finds none in %s', (_, dead) => {
    expect(findLxClosures(dead, RATE)).toEqual([])
  })

  it('is not turned over by a pop ten times the voice', () => {
    const { lx, closures } = syntheticLx()
    const popped = lx.map((value, i) => (i > 0.8 * RATE ? value - 2 : value))
    expect(matchClosures(findLxClosures(popped, RATE), closures, 4)).toEqual({
      hits: closures.length,
      extra: 0,
    })
  })

  it('finds voicing that fills the whole signal', () => {
    const { lx, closures } = syntheticLx({ hz: 200 })
    const [start, end] = [closures[20]! + 40, closures[80]! + 40].map(Math.round)
    const found = findLxClosures(lx.subarray(start, end), RATE).map((closure) => closure + start!)
    expect(matchClosures(found, closures.slice(21, 81), 4)).toEqual({ hits: 60, extra: 0 })
  })
})
