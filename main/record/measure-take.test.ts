import { expect, test } from 'vitest'
import { speechAt, syntheticLx } from '../signal/synthetic-lx.ts'
import { seededNoise, sine, syntheticVoice } from '../signal/synthetic-voice.ts'
import { measureSound } from './measure-take.ts'

const sampleRate = 16_000
const { lx, closures } = syntheticLx({ sampleRate })
const speech = speechAt(closures, 10, lx.length, sampleRate)
const hiss = seededNoise(lx.length, 0.01)
const measure = (...channels) => measureSound({ sampleRate, channels })

test.each([
  ['an Lx', 'live', speech, lx],
  ['an Lx upside down', 'live', speech, lx.map((sample) => -sample)],
  ['silence', 'dead', speech, new Float32Array(lx.length)],
  ['hiss', 'dead', speech, hiss],
  ['hum', 'dead', speech, sine(lx.length, 60, sampleRate)],
  ['the speech again', 'dead', speech, speech],
  ['the speech, with the Lx on the first', 'swapped', lx, speech],
])('a second channel with %s is %s', (_, state, first, second) => {
  expect(measure(first, second).lx).toBe(state)
})

test('a steady vowel has its peak and pitch, and hiss has no pitch', () => {
  expect(measure(syntheticVoice(0.5, sampleRate, () => 200).speech)).toEqual({
    peak: expect.closeTo(0.5),
    pitchHz: expect.closeTo(200, 0),
    lx: null,
    isLxClipped: false,
    hasGap: false,
  })
  expect(
    measure(
      hiss,
      lx.map((sample) => Math.min(1, 10 * sample)),
    ),
  ).toMatchObject({ pitchHz: null, lx: null, isLxClipped: true })
})

test('a block lost from the sound is a gap, and silence before the sound is none', () => {
  const tone = sine(4000, 110, sampleRate)
  expect(measure(tone.slice().fill(0, 1000, 1128)).hasGap).toBe(true)
  expect(measure(tone.slice().fill(0, 0, 1128)).hasGap).toBe(false)
})
