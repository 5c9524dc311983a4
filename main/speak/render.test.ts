import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { sum } from '../../common/numbers.ts'
import { dotProduct } from '../signal/dot-product.ts'
import { energyDb } from '../signal/energy.ts'
import { seededNoise, sine, syntheticVoice, VOWEL_I } from '../signal/synthetic-voice.ts'
import { UNIT_MARGIN_SAMPLES as MARGIN, VOICE_RATE as RATE } from '../units/measure-units.ts'
import { renderPieces } from './render.ts'

const cut = ({ speech, closures = [] }, start, end, more = {}) => ({
  audio: speech.slice(start - MARGIN, end + MARGIN),
  pitchMarks: Int32Array.from(closures.filter((at) => at >= start && at < end).map((at) => at - start)),
  pauseBeforeSamples: 0,
  continues: false,
  ...more,
})
const LEAD = { pauseBeforeSamples: 800 }
const lengthOf = ({ audio }) => audio.length - 2 * MARGIN
const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0)
const differences = (a, b) => a.map((value, at) => value - b[at])
const steps = (samples) => differences(samples.subarray(1), samples)

/** A pulse every `period` samples and nothing else, so that the result's pulses can be read off. */
function pulses(period) {
  const speech = new Float32Array(RATE).map((_, at) => Number(at % period === 0))
  return { speech, closures: pulsesIn(speech) }
}
const pulsesIn = (samples) => [...samples.keys()].filter((at) => samples[at] > 0.01)
const periodsIn = (samples) => [...steps(Int32Array.from(pulsesIn(samples)))]

describe('a join', () => {
  const vowel = syntheticVoice(1, RATE, () => 125)

  test('leaves units that ran on as they were recorded', () => {
    const pieces = [cut(vowel, 1000, 1500, LEAD), cut(vowel, 1500, 1510, { continues: true })]
    const { samples, spans } = renderPieces([...pieces, cut(vowel, 1510, 3000, { continues: true })], 400)
    expect(samples.subarray(800, 2800)).toEqual(vowel.speech.subarray(1000, 3000))
    expect(spans.map(({ endSample }) => endSample)).toEqual([1300, 1310, 2800])
    expect(samples.length).toBe(3200)
  })

  test('cannot be found in a steady vowel, wherever in the period it is cut', () => {
    const place = fc.integer({ min: 4000, max: 9000 })
    const property = fc.property(place, place, (end, start) => {
      const { samples } = renderPieces([cut(vowel, 3000, end), cut(vowel, start, 12_000)], 0)
      expect(largest(differences(samples.subarray(100, -100), vowel.speech.subarray(3100)))).toBeLessThan(
        1e-4,
      )
    })
    fc.assert(property, { seed: 1, numRuns: 40 })
  })

  test('of two pitches lasts the mean of their periods', () => {
    const { samples } = renderPieces([cut(pulses(100), 950, 1270, LEAD), cut(pulses(140), 1390, 1750)], 0)
    expect(periodsIn(samples).slice(1)).toEqual([100, 100, 120, 140, 140])
  })

  test('without pitch marks, and the edges of speech, have no step', () => {
    const hum = { speech: sine(RATE, 50, RATE) }
    // Cut at crests and troughs, which would step by 1 or 2.
    for (const pause of [0, 10, 800]) {
      const { samples } = renderPieces(
        [cut(hum, 400, 1040, { pauseBeforeSamples: pause }), cut(hum, 2160, 2800)],
        pause,
      )
      expect(largest(steps(Float32Array.of(0, ...samples, 0)))).toBeLessThan(0.05)
      expect(samples.length).toBe(1280 + 2 * pause)
    }
  })
})

describe('imposed prosody', () => {
  const level = (hz) => [{ sample: 0, hz }]

  test('changes nothing if it asks for what was recorded', () => {
    const voice = syntheticVoice(
      1,
      RATE,
      (time) => (time > 0.3 && time < 0.6 ? 100 + 200 * time : 0),
      VOWEL_I,
    )
    const noise = seededNoise(RATE, 0.05)
    voice.speech = voice.speech.map((value, at) => value + noise[at])
    const pieces = [cut(voice, 2000, 6000, LEAD), cut(voice, 6000, 12_000, { continues: true })]
    const { samples } = renderPieces(pieces, 800, { lengthsSamples: [4000, 6000], pitch: [] })
    expect(largest(differences(samples.subarray(800, -800), voice.speech.subarray(2000)))).toBeLessThan(1e-6)
  })

  test.each([
    [80, 4000],
    [250, 1000],
    [160, 9000],
  ])('gives %i Hz over %i samples, through a join', (hz, length) => {
    const pieces = [cut(pulses(100), 1000, 3001, LEAD), cut(pulses(140), 1400, 4201)]
    const { samples, spans } = renderPieces(pieces, 800, {
      lengthsSamples: [length, length],
      pitch: level(hz),
    })
    expect(spans.at(-1)).toEqual({ startSample: 800 + length, endSample: 800 + 2 * length })
    const periods = periodsIn(samples.subarray(800, -1000))
    expect(new Set(periods)).toEqual(new Set([RATE / hz]))
    expect(sum(periods)).toBeGreaterThan(2 * length - 450)
  })

  test('follows a glide, and keeps the pitch when only the length is given', () => {
    const pieces = [cut(pulses(100), 1000, 5001, LEAD)]
    const glide = [100, 200].map((hz, at) => ({ sample: 800 + at * RATE, hz }))
    const { samples } = renderPieces(pieces, 800, { lengthsSamples: [RATE], pitch: glide })
    // The phase of a linear glide is 100 t + 50 t^2 cycles, and pulse n comes when that is n.
    const asked = Array.from({ length: 149 }, (_, n) => RATE * (Math.sqrt(1 + n / 50) - 1))
    expect(largest(differences(asked, pulsesIn(samples.subarray(800))))).toBeLessThan(1)

    const slow = renderPieces(pieces, 800, { lengthsSamples: [RATE], pitch: [] }).samples
    expect(new Set(periodsIn(slow.subarray(800, -1000)))).toEqual(new Set([100]))
  })

  test('stretches noise at its level, with no pitch', () => {
    const noise = { speech: seededNoise(RATE, 0.3) }
    const { samples } = renderPieces([cut(noise, 1000, 6000)], 0, {
      lengthsSamples: [15_000],
      pitch: level(200),
    })
    expect(Math.abs(energyDb(samples, 0, 15_000) - energyDb(noise.speech, 0, RATE))).toBeLessThan(1.5)
    const atLag = (lag) => dotProduct(samples, 0, samples, lag, 14_000)
    expect(largest(Array.from({ length: 300 }, (_, at) => atLag(at + 16) / atLag(0)))).toBeLessThan(0.1)
  })
})

test('any pieces give finite sound, with spans that follow one another', () => {
  const sources = [pulses(40), pulses(310), pulses(500), { speech: seededNoise(RATE, 1) }]
  const short = fc.oneof(fc.nat(5), fc.nat(900))
  const piece = fc.tuple(
    fc.constantFrom(...sources),
    fc.nat(999),
    short,
    fc.oneof(fc.constant(0), short),
    short,
  )
  const hz = fc.option(fc.constantFrom(0.001, 90, 1e9))
  const property = fc.property(fc.array(piece, { minLength: 1 }), fc.boolean(), hz, (rows, imposes, hz) => {
    const pieces = rows.map(([source, start, length, pauseBeforeSamples]) =>
      cut(source, MARGIN + start, MARGIN + start + length + 1, {
        pauseBeforeSamples,
        continues: pauseBeforeSamples === 0 && start % 3 === 0,
      }),
    )
    const prosody = { lengthsSamples: rows.map((row) => row[4]), pitch: hz ? [{ sample: 0, hz }] : [] }
    const { samples, spans } = renderPieces(pieces, 7, imposes ? prosody : undefined)
    expect(largest(samples)).toBeLessThanOrEqual(2)
    expect(samples.length).toBe(spans.at(-1).endSample + 7)
    spans.forEach(({ startSample, endSample }, at) => {
      expect(startSample).toBe((spans[at - 1]?.endSample ?? 0) + pieces[at].pauseBeforeSamples)
      expect(endSample).toBeGreaterThanOrEqual(startSample)
      const wanted = imposes ? prosody.lengthsSamples[at] : lengthOf(pieces[at])
      expect(Math.abs(endSample - startSample - wanted)).toBeLessThanOrEqual(imposes ? 0 : 2 * MARGIN)
    })
  })
  fc.assert(property, { seed: 2, numRuns: 300 })
})
