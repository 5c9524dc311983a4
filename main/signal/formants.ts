import { convertSample, msToSamples } from '../../common/time.ts'
import { LinearPredictor } from './lpc.ts'
import { PoleFinder } from './pole-finder.ts'
import { filterToRate, type SincDesign } from './polyphase.ts'

// The defaults of Praat's editor. Its 25 ms is the effective length of a Gaussian window twice as long.
export const FORMANT_WINDOW_MS = 50
export const FORMANT_STEP_MS = 6.25
const FORMANTS_SOUGHT = 5
const PRE_EMPHASIS_FROM_HZ = 50
const DYNAMIC_RANGE_DB = 30
/** A pole this near either end of the band only shapes the slope. */
const EDGE_HZ = 50

/** Flat right up to the ceiling: a filter's own slope there would use up poles. */
const FLAT_TO_THE_TOP: SincDesign = { reachSamples: 48, cutoff: 1, kaiserBeta: 4 }
const NOISE_SHARE = 1e-10

/**
 * The formants round each centre in Hz, lowest first. A frame over 30 dB below the loudest of them has none.
 *
 * Praat uses Burg's method. That differs from the autocorrelation method only in the samples at a frame's ends,
 * which this window makes vanish, so the cheaper method finds the same filter.
 */
export function formantsHz(
  samples: Float32Array,
  sampleRate: number,
  centreSamples: number[],
  ceilingHz: number,
): number[][] {
  const rate = Math.min(2 * ceilingHz, sampleRate)
  // A recording that stops short of the ceiling holds fewer formants.
  const order = 2 * Math.max(1, Math.round((FORMANTS_SOUGHT * rate) / (2 * ceilingHz)))
  const band = rate === sampleRate ? samples : filterToRate(samples, sampleRate, rate, FLAT_TO_THE_TOP)
  const window = gaussianWindow(msToSamples(FORMANT_WINDOW_MS, rate))
  const preEmphasis = Math.exp((-2 * Math.PI * PRE_EMPHASIS_FROM_HZ) / rate)

  const centres = centreSamples.map((centre) => convertSample(centre, sampleRate, rate))
  const peaks = centres.map((centre) => emphasisedPeak(band, centre, window.length >> 1, preEmphasis))
  const faintest = peaks.reduce((most, peak) => Math.max(most, peak), 0) / 10 ** (DYNAMIC_RANGE_DB / 20)

  const predictor = new LinearPredictor(rate, order, { window, preEmphasis, noiseShare: NOISE_SHARE })
  const poles = new PoleFinder(order)
  return centres.map((centre, frame) =>
    peaks[frame]! > faintest && poles.solve(predictor.fit(band, centre)) ? resonancesHz(poles, rate) : [],
  )
}

function gaussianWindow(length: number): Float32Array {
  const edge = Math.exp(-12)
  return Float32Array.from(
    { length },
    (_, i) => Math.exp(-48 * ((i - (length >> 1)) / (length + 1)) ** 2) - edge,
  )
}

function emphasisedPeak(samples: Float32Array, centre: number, reach: number, preEmphasis: number): number {
  const end = Math.min(samples.length, centre + reach)
  let peak = 0
  for (let i = Math.max(1, centre - reach); i < end; i++) {
    const size = Math.abs(samples[i]! - preEmphasis * samples[i - 1]!)
    if (size > peak) peak = size
  }
  return peak
}

function resonancesHz({ real, imaginary }: PoleFinder, sampleRate: number): number[] {
  const found = []
  for (let k = 0; k < real.length; k++) {
    const hz = (Math.atan2(imaginary[k]!, real[k]!) * sampleRate) / (2 * Math.PI)
    if (hz > EDGE_HZ && hz < sampleRate / 2 - EDGE_HZ) found.push(hz)
  }
  return found.sort((a, b) => a - b)
}
