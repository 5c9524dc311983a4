import { expect, test } from 'vitest'
import { computeSpectrogram, NARROW_BAND, WIDE_BAND } from './spectrogram.ts'

function columnsOf(samples, sampleRate, columns) {
  const { db, bins, binHz } = computeSpectrogram(
    samples,
    sampleRate,
    { startSample: 0, endSample: samples.length, columns },
    WIDE_BAND,
  )
  return {
    binHz,
    spectra: Array.from({ length: columns }, (_, at) => [...db.subarray(at * bins, (at + 1) * bins)]),
  }
}

test.each([16_000, 44_100])(
  'at %i Hz, a tone shows at its frequency, 6 dB higher for each octave',
  (sampleRate) => {
    const samples = new Float32Array(sampleRate).map((_, at) =>
      Math.sin((2 * Math.PI * (at < sampleRate / 2 ? 1000 : 4000) * at) / sampleRate),
    )
    const { binHz, spectra } = columnsOf(samples, sampleRate, 2)
    const [low, high] = spectra.map((spectrum) => ({
      db: Math.max(...spectrum),
      hz: spectrum.indexOf(Math.max(...spectrum)) * binHz,
    }))
    expect(Math.abs(low.hz - 1000)).toBeLessThan(binHz)
    expect(Math.abs(high.hz - 4000)).toBeLessThan(binHz)
    expect(high.db - low.db).toBeCloseTo(12, 0)
  },
)

test('a click is darkest in the column that holds it', () => {
  const samples = new Float32Array(1600)
  samples[808] = 1
  const levels = columnsOf(samples, 16_000, 100).spectra.map((spectrum) => spectrum[20])
  expect(levels.indexOf(Math.max(...levels))).toBe(50)
})

test('the narrow band shows the harmonics of a 100 Hz voice, and the wide band its pulses', () => {
  const pulses = new Float32Array(16_000).map((_, at) => Number(at % 160 === 0))
  const levelAt = (settings, sample, hz) => {
    const { db, binHz } = computeSpectrogram(
      pulses,
      16_000,
      { startSample: sample, endSample: sample, columns: 1 },
      settings,
    )
    return db[Math.round(hz / binHz)]
  }
  const harmonicsDb = (settings) => levelAt(settings, 8000, 1000) - levelAt(settings, 8000, 1050)
  const pulsesDb = (settings) => levelAt(settings, 8000, 1000) - levelAt(settings, 8080, 1000)
  // The narrow window is a Gaussian of 26 Hz: between two harmonics they add up to a third, 10 dB down.
  expect(Math.min(harmonicsDb(NARROW_BAND), pulsesDb(WIDE_BAND))).toBeGreaterThan(9)
  expect(Math.max(Math.abs(harmonicsDb(WIDE_BAND)), Math.abs(pulsesDb(NARROW_BAND)))).toBeLessThan(1)
})
