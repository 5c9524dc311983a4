import { describe, expect, it } from 'vitest'
import { findLxChannel, isLxByItself, proposeLxChannel } from './lx-channel.ts'
import { speechAt, syntheticLx } from './synthetic-lx.ts'
import {
  inTheMiddle,
  mix,
  seededNoise,
  sine,
  syntheticVoice,
  throughFormants,
  VOWEL_I,
} from './synthetic-voice.ts'

const RATE = 22050
const { speech, lx } = syntheticVoice(1, RATE, inTheMiddle(120))
const silence = new Float32Array(RATE)

describe('proposeLxChannel', () => {
  it('finds the Lx wherever it is', () => {
    expect(proposeLxChannel([speech, lx], RATE)).toBe(1)
    expect(proposeLxChannel([lx, speech], RATE)).toBe(0)
    expect(proposeLxChannel([speech, silence, lx, speech], RATE)).toBe(2)
  })

  it('finds the nearly sinusoidal Lx of a high, breathy voice', () => {
    const high = syntheticLx({ hz: 260, shape: 'breathy', snrDb: 15, sampleRate: RATE })
    expect(proposeLxChannel([speechAt(high.closures, 0, high.lx.length, RATE), high.lx], RATE)).toBe(1)
  })

  it('finds an Lx that is faint, inverted and drifting', () => {
    const poor = mix(lx, sine(RATE, 3, RATE)).map((value) => 0.2 - 0.01 * value)
    expect(proposeLxChannel([speech, poor], RATE)).toBe(1)
  })

  describe.each([
    ['an open vowel', speech],
    ['a close vowel', syntheticVoice(1, RATE, inTheMiddle(120), VOWEL_I).speech],
  ])('beside %s', (_, voice) => {
    it.each([
      ['a copy', voice],
      ['a second microphone', voice.map((_, i) => 0.4 * (voice[i - 30] ?? 0) - 0.2 * (voice[i - 210] ?? 0))],
      ['digital silence', silence],
      ['hiss', seededNoise(RATE, 1e-4)],
      ['mains buzz', silence.map((_, i) => 1e-3 * (((i * 60) / RATE) % 1))],
    ])('proposes nothing for %s', (_, other) => {
      expect(proposeLxChannel([voice, other], RATE)).toBeNull()
    })
  })

  it('finds an Lx that is sharp and high, or low and noisy', () => {
    for (const recipe of [
      { hz: 280, shape: 'sawtooth' },
      { hz: 70, snrDb: 15 },
    ] as const) {
      const made = syntheticLx({ ...recipe, sampleRate: RATE })
      expect(proposeLxChannel([speechAt(made.closures, 0, made.lx.length, RATE), made.lx], RATE)).toBe(1)
    }
  })

  it('takes no microphone that hears only low frequencies for Lx', () => {
    const voice = syntheticVoice(1, RATE, inTheMiddle(80)).speech
    const dull = throughFormants(voice, [[212, 424]], RATE)
    expect(proposeLxChannel([voice, dull], RATE)).toBeNull()
    expect(findLxChannel([voice, dull], RATE)).toBeNull()
  })

  it('proposes nothing for mono or an empty file', () => {
    expect(proposeLxChannel([lx], RATE)).toBeNull()
    expect(proposeLxChannel([new Float32Array(0), new Float32Array(0)], RATE)).toBeNull()
  })
})

describe('isLxByItself', () => {
  it('knows Lx with no speech beside it, in creak and upside down too', () => {
    for (const recipe of [
      {},
      { polarity: -1, drift: 2 },
      { creak: 'doublePulsed' },
      { shape: 'breathy' },
    ] as const)
      expect(isLxByItself(syntheticLx(recipe).lx, 16_000), JSON.stringify(recipe)).toBe(true)
  })

  it('takes no vowel, noise, hum, ramp or silence for it', () => {
    const closeVowel = syntheticVoice(1, RATE, inTheMiddle(120), VOWEL_I).speech
    for (const other of [
      speech,
      closeVowel,
      seededNoise(RATE, 0.1),
      sine(RATE, 50, RATE),
      silence.map((_, i) => 0.25 + i / RATE / 4),
      silence,
    ])
      expect(isLxByItself(other, RATE)).toBe(false)
  })
})
