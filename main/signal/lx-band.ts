// The form in which Lx is analysed: about 8 kHz whatever the recording's rate, with no drift.
import { DRIFT_BELOW_HZ } from '../../common/drift.ts'
import { dotProduct, SHIFTS_AT_ONCE, shiftedDotProducts } from './dot-product.ts'
import { pitchStepSamples } from './pitch.ts'
import { steppedVoiceBand } from './voice-band.ts'

/** Samples of the band in a millisecond, to within the rounding of a pitch step. */
export const BAND_MS = 8
const STEP_SAMPLES = 5 * BAND_MS

/** Wide enough to quieten hiss, and narrow enough to keep the cycles of a child's voice lopsided. */
export const FINE_SCALE_MS = 0.2
/** For a channel so noisy that closures barely show at the fine scale. */
export const COARSE_SCALE_MS = 0.4

const NOISE_PROBES = 96
const NOISE_PROBE_STRIDE = 3
/** The median size of the fourth difference of white noise that has passed through the band's filter. */
const MEDIAN_FOURTH_DIFFERENCE = 2.5

/** Stretches that start a whole number of pitch steps apart are sampled at the same instants. */
export function closureBand(samples: Float32Array, sampleRate: number) {
  return steppedVoiceBand(samples, sampleRate, pitchStepSamples(sampleRate), DRIFT_BELOW_HZ, STEP_SAMPLES)
}

/** The derivative of a Gaussian whose deviation is `scaleMs`. A rise of 1 a sample gives 1. */
export function slopeKernel(scaleMs: number): Float32Array {
  const deviation = scaleMs * BAND_MS
  const reach = Math.ceil(3 * deviation)
  const offsets = Float32Array.from({ length: 2 * reach + 1 }, (_, tap) => tap - reach)
  const kernel = offsets.map((offset) => offset * Math.exp(-0.5 * (offset / deviation) ** 2))
  const gain = dotProduct(kernel, 0, offsets, 0, kernel.length)
  return kernel.map((weight) => weight / gain)
}

/** The deviation of what a kernel makes of white noise of deviation 1. */
export const noiseGain = (kernel: Float32Array): number =>
  Math.sqrt(dotProduct(kernel, 0, kernel, 0, kernel.length))

/** The smoothed derivative. It is 0 at the very ends. */
export function slopeOf(band: Float32Array, scaleMs: number): Float32Array {
  const kernel = slopeKernel(scaleMs)
  const slope = new Float32Array(band.length)
  for (let first = 0; first + kernel.length + SHIFTS_AT_ONCE <= band.length; first += SHIFTS_AT_ONCE)
    shiftedDotProducts(kernel, 0, band, first, kernel.length, slope, first + (kernel.length >> 1))
  return slope
}

const probes = new Float32Array(NOISE_PROBES)

/** The deviation of the hiss round a sample. A fourth difference leaves little of the cycles but their edges. */
export function hissAt(band: Float32Array, index: number): number {
  const span = NOISE_PROBES * NOISE_PROBE_STRIDE
  if (band.length < span + 4) return 0
  const first = Math.max(2, Math.min(index - span / 2, band.length - span - 2))
  for (let probe = 0, i = first; probe < NOISE_PROBES; probe++, i += NOISE_PROBE_STRIDE)
    probes[probe] = Math.abs(band[i - 2]! + band[i + 2]! - 4 * (band[i - 1]! + band[i + 1]!) + 6 * band[i]!)
  return probes.sort()[NOISE_PROBES / 2]! / MEDIAN_FOURTH_DIFFERENCE
}
