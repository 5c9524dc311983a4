import { describe, expect, it } from 'vitest'
import { pitchAt, speakerPitchRange, trackPitch, WIDE_PITCH_RANGE, type PitchTrack } from './pitch.ts'
import { inTheMiddle, mix, seededNoise, syntheticVoice, VOWEL_A, VOWEL_I } from './synthetic-voice.ts'

const RATE = 16000

/** The largest relative error from 0.25 s to 0.75 s. An unvoiced frame counts as 1. */
function largestError(track: PitchTrack, hzAt: (time: number) => number, rate = RATE): number {
  const errors = Array.from(track.hz, (hz, frame) => {
    const time = (frame * track.stepSamples) / rate
    return time < 0.25 || time > 0.75 ? 0 : Math.abs(hz / hzAt(time) - 1)
  })
  return Math.max(...errors)
}

const voicedFrames = (track: PitchTrack) => track.hz.filter((hz) => hz > 0).length

describe('trackPitch', () => {
  it.each([55, 70, 98, 145, 220, 310, 365, 450, 620, 760])('finds a voice of %i Hz', (hz) => {
    for (const vowel of [VOWEL_A, VOWEL_I]) {
      const { speech } = syntheticVoice(1, RATE, () => hz, vowel)
      expect(largestError(trackPitch(speech, RATE), () => hz)).toBeLessThan(0.015)
    }
  })

  it.each([8000, 16000, 22050, 44100])(
    'follows a glide of two octaves a second, on time, at %i Hz',
    (rate) => {
      const hzAt = (time: number) => 100 * 4 ** time
      const track = trackPitch(syntheticVoice(1, rate, hzAt, VOWEL_I).speech, rate)
      expect(track.stepSamples / rate).toBeCloseTo(0.005, 4)
      expect(largestError(track, hzAt, rate)).toBeLessThan(0.02)
    },
  )

  it.each([
    [1, 0],
    [0.001, 0],
    [-0.05, 0.4],
  ])('finds where voicing starts and ends, at gain %d and offset %d', (gain, offset) => {
    const speech = mix(syntheticVoice(1, RATE, inTheMiddle(120)).speech, seededNoise(RATE, 0.002))
    const track = trackPitch(
      speech.map((value) => gain * value + offset),
      RATE,
    )
    expect(largestError(track, () => 120)).toBeLessThan(0.01)
    expect(Math.abs(track.hz.findIndex((hz) => hz > 0) * 0.005 - 0.2)).toBeLessThan(0.025)
    expect(Math.abs(track.hz.findLastIndex((hz) => hz > 0) * 0.005 - 0.8)).toBeLessThan(0.025)
  })

  it('holds the pitch through noise as loud as the voice', () => {
    const speech = mix(syntheticVoice(1, RATE, () => 130).speech, seededNoise(RATE, 0.3))
    expect(largestError(trackPitch(speech, RATE), () => 130)).toBeLessThan(0.03)
  })

  it('keeps to the range it is given', () => {
    const track = trackPitch(syntheticVoice(1, RATE, () => 300).speech, RATE, { minHz: 120, maxHz: 200 })
    expect(largestError(track, () => 150)).toBeLessThan(0.01)
  })

  it('finds no voice in noise, silence, an offset or a scrap of a file', () => {
    const signals = [RATE, 30, 1, 0].flatMap((length) => [
      seededNoise(length, 0.5),
      new Float32Array(length),
      new Float32Array(length).fill(0.3),
    ])
    for (const samples of signals) expect(voicedFrames(trackPitch(samples, RATE))).toBe(0)
  })
})

describe('pitchAt', () => {
  it('reads the nearest frame, and 0 outside the track', () => {
    const track = { stepSamples: 80, hz: Float32Array.of(100, 0, 120) }
    expect([-1, 39, 41, 121, 239, 400].map((sample) => pitchAt(track, sample))).toEqual([
      0, 100, 0, 120, 120, 0,
    ])
    expect(pitchAt({ stepSamples: 80, hz: new Float32Array(0) }, 0)).toBe(0)
  })
})

describe('speakerPitchRange', () => {
  it('holds a voice and leaves out its octave errors', () => {
    const voice = Array.from({ length: 1000 }, (_, i) => 160 + i / 10)
    const { minHz, maxHz } = speakerPitchRange([...voice, ...Array(50).fill(90), ...Array(50).fill(600)])
    expect(minHz).toBeGreaterThan(90)
    expect(minHz).toBeLessThan(130)
    expect(maxHz).toBeGreaterThan(390)
    expect(maxHz).toBeLessThan(600)
  })

  it('stays inside the wide range', () => {
    expect(speakerPitchRange(Array(500).fill(55)).minHz).toBe(WIDE_PITCH_RANGE.minHz)
    expect(speakerPitchRange(Array(500).fill(700)).maxHz).toBe(WIDE_PITCH_RANGE.maxHz)
  })

  it('is the wide range when there is too little to go on', () => {
    for (const hz of [[], [110, 112], Array(500).fill(0)])
      expect(speakerPitchRange(hz)).toEqual(WIDE_PITCH_RANGE)
  })
})
