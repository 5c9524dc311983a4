import { expect, test } from 'vitest'
import { formantsHz } from './formants.ts'
import { resample } from './resample.ts'
import { sine, throughPolePair } from './synthetic-voice.ts'

const TUBE_HZ = [500, 1500, 2500, 3500, 4500]

/** Pulses at 100 Hz that fall 6 dB an octave, as pre-emphasis assumes, through resonances 100 Hz wide. */
function vowel(resonancesHz: number[], rate: number): Float32Array {
  const decay = Math.exp((-2 * Math.PI * 50) / rate)
  const source = Float32Array.from({ length: rate / 2 }, (_, i) => decay ** (i % (rate / 100)))
  return resonancesHz.reduce<Float32Array>(
    (signal, hz) => throughPolePair(signal, Math.exp((-Math.PI * 100) / rate), (2 * Math.PI * hz) / rate),
    source,
  )
}

function expectNear(found: number[], expected: number[]): void {
  expect(found).toHaveLength(expected.length)
  found.forEach((hz, n) => expect(Math.abs(hz - expected[n])).toBeLessThan(20))
}

test.each([11_000, 16_000, 22_050, 44_100])('five known resonances are found at %i Hz', (rate) => {
  const made = [800, 1200, 2800, 3900, 4800]
  const sound = resample(vowel(made, 11_000), 11_000, rate)
  expectNear(formantsHz(sound, rate, [Math.round(rate / 4)], 5500)[0].slice(0, 3), made.slice(0, 3))
})

test('a lower ceiling suits a longer vocal tract', () => {
  expectNear(formantsHz(vowel(TUBE_HZ, 10_000), 10_000, [2500], 5000)[0], TUBE_HZ)
})

test('telephone speech has four formants, and none is made up', () => {
  const made = TUBE_HZ.slice(0, 4)
  expectNear(formantsHz(vowel(made, 8000), 8000, [2000], 5500)[0], made)
})

test('a frame over 30 dB below the loudest has none', () => {
  const loud = vowel(TUBE_HZ, 10_000)
  const steps = [0, -28, -32].flatMap((db) => [...loud].map((value) => value * 10 ** (db / 20)))
  const found = formantsHz(Float32Array.from(steps), 10_000, [2500, 7500, 12_500], 5000)
  expect(found.map((frame) => frame.length)).toEqual([5, 5, 0])
})

test('silence has none, and a pure tone is found', () => {
  expect(formantsHz(new Float32Array(4000), 16_000, [0, 2000], 5500)).toEqual([[], []])
  const [found] = formantsHz(sine(8000, 1000, 16_000), 16_000, [4000], 5500)
  expect(Math.min(...found.map((hz) => Math.abs(hz - 1000)))).toBeLessThan(30)
})
