import { msToSamples } from '../../common/time.ts'

// Praat's rules for its default pitch floor: a window this long leaves no ripple from the voice's periods.
const PITCH_FLOOR_HZ = 75
export const INTENSITY_WINDOW_MS = 6400 / PITCH_FLOOR_HZ
export const INTENSITY_STEP_MS = 800 / PITCH_FLOOR_HZ

/** The threshold of hearing, with a sample of 1 taken for a pascal. */
const REFERENCE_POWER = 2e-5 ** 2
/** Gives the shape of Praat's Kaiser-20 window without a Bessel function. */
const WINDOW_STEEPNESS = 2 * Math.PI ** 2

/** The level in dB round each centre, with the local mean taken off. Silence gives 0. */
export function intensitiesDb(samples: Float32Array, sampleRate: number, centreSamples: number[]): number[] {
  const reach = msToSamples(INTENSITY_WINDOW_MS / 2, sampleRate)
  const window = Float64Array.from({ length: 2 * reach + 1 }, (_, i) =>
    Math.exp(WINDOW_STEEPNESS * (Math.sqrt(1 - (i / reach - 1) ** 2) - 1)),
  )
  return centreSamples.map((centre) => {
    const power = varianceUnder(window, samples, centre - reach)
    return power > REFERENCE_POWER ? 10 * Math.log10(power / REFERENCE_POWER) : 0
  })
}

/** Only the part of the window that has sound under it counts, so the level does not sag at the ends. */
function varianceUnder(window: Float64Array, samples: Float32Array, firstSample: number): number {
  const start = Math.max(0, firstSample)
  const end = Math.min(samples.length, firstSample + window.length)
  let total = 0
  for (let i = start; i < end; i++) total += samples[i]!
  const mean = total / (end - start)

  let weights = 0
  let squares = 0
  for (let i = start; i < end; i++) {
    const weight = window[i - firstSample]!
    const value = samples[i]! - mean
    weights += weight
    squares += weight * value * value
  }
  return squares / weights
}
