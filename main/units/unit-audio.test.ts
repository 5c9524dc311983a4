import { describe, expect, test } from 'vitest'
import { AUDIO_ENCODINGS, AUDIO_RATES, BUILT_FORMAT, type AudioFormat } from '../../common/audio-format.ts'
import { sum } from '../../common/numbers.ts'
import { UNIT_MARGIN_SAMPLES, VOICE_RATE } from './measure-units.ts'
import { decodeUnitAudio, encodeUnitAudio, storedBytes } from './unit-audio.ts'

const FORMATS = AUDIO_ENCODINGS.flatMap((encoding) =>
  AUDIO_RATES.map((sampleRate) => ({ encoding, sampleRate })),
)
/** Six decibels a bit, less what the filters and the companding cost. */
const LEAST_SNR_DB = { pcm16: 60, mulaw: 35, adpcm: 22 }

const tone = (hz: number, sample: number) => Math.cos((2 * Math.PI * hz * sample) / VOICE_RATE)
const chord = (length: number) =>
  Float32Array.from({ length }, (_, at) => 0.5 * tone(190, at) + 0.2 * tone(570, at) + 0.02 * tone(2470, at))
const stored = (samples: Float32Array, format: AudioFormat) =>
  decodeUnitAudio(encodeUnitAudio(samples, format), samples.length, format)
const scaled = (values: number[]) => Float32Array.from(values, (value) => value / 32768)

describe.each(FORMATS)('$encoding at $sampleRate Hz', (format) => {
  test('has the stated size, and gives back as many samples', () => {
    for (const length of [0, 1, 2, 3, 640, 641, 642, 643, 644, 645, 2001]) {
      expect(encodeUnitAudio(chord(length), format)).toHaveLength(storedBytes(length, format))
      expect(stored(chord(length), format).filter(Number.isFinite)).toHaveLength(length)
    }
  })

  test('neighbours that are coded apart run on in time, as exactly at their edges as elsewhere', () => {
    const recording = chord(9000)
    const edges = Array.from({ length: 25 }, (_, at) => UNIT_MARGIN_SAMPLES + 333 * at)
    const errors = edges.slice(1).map((end, at) => {
      const unit = recording.subarray(edges[at]! - UNIT_MARGIN_SAMPLES, end + UNIT_MARGIN_SAMPLES)
      return stored(unit, format)
        .map((value, sample) => value - unit[sample]!)
        .subarray(UNIT_MARGIN_SAMPLES, -UNIT_MARGIN_SAMPLES)
    })
    const powerDb = (values: number[]) =>
      10 * Math.log10(sum(values.map((value) => value ** 2)) / values.length)
    const mostDb = powerDb([...recording]) - LEAST_SNR_DB[format.encoding]
    expect(powerDb(errors.flatMap((error) => [...error]))).toBeLessThan(mostDb)
    expect(powerDb(errors.flatMap((error) => [error[0]!, error.at(-1)!]))).toBeLessThan(mostDb)
  })

  test('refuses audio of the wrong length', () => {
    for (const extra of [-1, 1, 2])
      expect(() => decodeUnitAudio(new Uint8Array(storedBytes(900, format) + extra), 900, format)).toThrow(
        RangeError,
      )
  })
})

test('the built format keeps every 16-bit value, wherever its bytes lie', () => {
  const samples = scaled(Array.from({ length: 65536 }, (_, at) => at - 32768))
  const shifted = Uint8Array.from([0, ...encodeUnitAudio(samples, BUILT_FORMAT)]).subarray(1)
  expect(
    decodeUnitAudio(shifted, samples.length, BUILT_FORMAT).every((value, at) => value === samples[at]),
  ).toBe(true)
})

test("mu-law has G.711's codes and levels", () => {
  const format = { encoding: 'mulaw', sampleRate: 16_000 } as const
  // The standard's 14-bit decision values 1, 31 and 7,903, times four.
  const samples = scaled([0, 3, 4, 123, 124, 31_611, 31_612, 40_000, -4, -32_768])
  expect([...encodeUnitAudio(samples, format)]).toEqual([
    0xff, 0xff, 0xfe, 0xf0, 0xef, 0x81, 0x80, 0x80, 0x7e, 0,
  ])
  expect(stored(samples, format)).toEqual(scaled([0, 0, 8, 120, 132, 31_100, 32_124, 32_124, -8, -32_124]))
})

describe('ADPCM', () => {
  const format = { encoding: 'adpcm', sampleRate: 16_000 } as const

  test("follows the IMA's rule", () => {
    // From 1,000 with step 50: code 7 adds 50 + 25 + 12 + 6. Code 9 takes 26 + 13 of step 107. Code 0 adds 97 >> 3.
    const block = Uint8Array.from([0xe8, 0x03, 20, 0, 0x97, 0x00])
    expect(decodeUnitAudio(block, 4, format)).toEqual(scaled([1000, 1093, 1054, 1066]))
  })

  test('keeps up with a loud start, and does not wrap at full scale', () => {
    const ramp = scaled([-30_000, -20_000, -10_000, 0, 10_000, 20_000, 30_000, 32_767, 32_767, 32_767])
    for (const [at, value] of stored(ramp, format).entries()) expect(value).toBeCloseTo(ramp[at]!, 1)
  })

  test('refuses a step that does not exist', () => {
    expect(() => decodeUnitAudio(Uint8Array.from([0, 0, 89, 0, 0]), 2, format)).toThrow(RangeError)
  })
})

test('an unknown encoding is refused', () => {
  const format = { encoding: 'toString', sampleRate: 16_000 } as unknown as AudioFormat
  expect(() => decodeUnitAudio(new Uint8Array(2), 1, format)).toThrow(RangeError)
})
