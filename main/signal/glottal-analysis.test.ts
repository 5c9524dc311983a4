import { describe, expect, it } from 'vitest'
import { pitchOfClosures } from './closure-pitch.ts'
import { analyseWithLx, calibrateLx } from './glottal-analysis.ts'
import { pitchAt } from './pitch.ts'
import { matchClosures, speechAt, syntheticLx } from './synthetic-lx.ts'
import { inTheMiddle, mix, seededNoise, syntheticVoice } from './synthetic-voice.ts'

const RATE = 16_000
const analyse = (speech: Float32Array, lx: Float32Array) =>
  analyseWithLx({ speech, lx }, RATE, calibrateLx([{ speech, lx }], RATE)!)
const sawtooth = (length: number, hz: number) =>
  new Float32Array(length).map((_, i) => -0.1 * (((i * hz) / RATE) % 1))

describe('the delay to the microphone', () => {
  it.each([
    [0.4, 110, 44_100],
    [1.3, 240, 16_000],
    [4.5, 90, 22_050],
    [-1, 130, 48_000],
  ])('of %f ms is found at %i Hz, sampled at %i Hz', (delayMs, hz, sampleRate) => {
    const { lx, closures } = syntheticLx({ hz, sampleRate })
    const speech = speechAt(closures, (delayMs * sampleRate) / 1000, lx.length, sampleRate)
    const { delaySamples } = calibrateLx([{ speech, lx }], sampleRate)!
    expect(Math.abs((1000 * delaySamples) / sampleRate - delayMs)).toBeLessThan(0.2)
  })

  it('is not a period out on a steady high voice', () => {
    const { speech, lx } = syntheticVoice(1, RATE, inTheMiddle(320))
    const late = speech.slice().copyWithin(16, 0)
    expect(Math.abs(calibrateLx([{ speech: late, lx }], RATE)!.delaySamples - 16)).toBeLessThan(0.0003 * RATE)
  })

  it('is 0 if the speech is silence or noise', () => {
    const { lx } = syntheticLx()
    for (const speech of [new Float32Array(lx.length), seededNoise(lx.length, 0.1)])
      expect(calibrateLx([{ speech, lx }], RATE)!.delaySamples).toBe(0)
  })
})

describe('a dead Lx', () => {
  const { lx, closures } = syntheticLx()
  const speech = speechAt(closures, 10, lx.length, RATE)
  const heard = closures.map((closure) => closure + 10)
  const deadChannels = [
    ['flat', new Float32Array(lx.length)],
    ['hissing', seededNoise(lx.length, 0.1)],
    ['buzzing', mix(sawtooth(lx.length, 50), seededNoise(lx.length, 0.001))],
  ] as const

  it.each(deadChannels)('is known when it is %s', (_, dead) => {
    expect(calibrateLx([{ speech, lx: dead }], RATE)).toBeNull()
  })

  it.each(deadChannels)('gives way to the speech just where it is %s', (_, dead) => {
    const [from, to] = [0.8 * RATE, 1.55 * RATE]
    const analysis = analyse(
      speech,
      lx.map((value, i) => (i >= from && i < to ? dead[i]! : value)),
    )
    const { hits, extra } = matchClosures(analysis.closures, heard, 8)
    expect(hits).toBeGreaterThanOrEqual(heard.length - 3)
    expect(extra).toBeLessThanOrEqual(3)
    expect(analysis.speechSpans).toHaveLength(1)
    expect(analysis.speechSpans[0]!.startSample / RATE).toBeCloseTo(0.9, 1)
    expect(pitchAt(analysis.track, 1.2 * RATE) / (120 / (1 + 0.15 * Math.sin(7 * 1.2)))).toBeCloseTo(1, 1)
  })

  it("is not confused with a steady voice at the mains' pitch", () => {
    const voice = syntheticVoice(1, RATE, inTheMiddle(100))
    const analysis = analyse(voice.speech, voice.lx)
    expect(analysis.speechSpans).toEqual([])
    expect(matchClosures(analysis.closures, voice.closures, 4).hits).toBe(voice.closures.length)
  })
})

describe('pitchOfClosures', () => {
  it('glides from the middle of one cycle to the next, and is 0 outside them', () => {
    const { hz } = pitchOfClosures([160, 320, 640], RATE, 800)
    expect([...hz].map(Math.round)).toEqual([0, 0, 100, 100, 83, 67, 50, 50, 50, 0])
  })

  it('leaves a short break, a long wait and a lone closure unvoiced', () => {
    const track = pitchOfClosures([0, 80, 160, 400, 480, 560, 2000], RATE, 2400)
    expect([80, 280, 480, 1200, 2000].map((sample) => pitchAt(track, sample))).toEqual([200, 0, 200, 0, 0])
  })
})
