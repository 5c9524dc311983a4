import { highPassInPlace } from '../../common/high-pass.ts'
import { filterToRate, type SincDesign } from './polyphase.ts'

/** Short and gentle: analysis is not upset by a little aliasing, and this filter runs over every sample. */
const ANALYSIS_QUALITY: SincDesign = { reachSamples: 3, cutoff: 0.75, kaiserBeta: 3.5 }

/** A copy at a lower rate for analysis, with no offset and nothing below `lowestHz`. It has no delay. */
export function voiceBand(samples: Float32Array, fromRate: number, toRate: number, lowestHz: number) {
  return highPassInPlace(filterToRate(samples, fromRate, toRate, ANALYSIS_QUALITY), lowestHz / toRate)
}

/** A 5 ms step at about 4 kHz: the harmonics below 1.5 kHz carry both the pitch and its phase. */
export const BAND_STEP_SAMPLES = 20

/** The voice band at the rate that puts `bandStepSamples` samples in each step of a pitch track. */
export function steppedVoiceBand(
  samples: Float32Array,
  sampleRate: number,
  stepSamples: number,
  lowestHz: number,
  bandStepSamples = BAND_STEP_SAMPLES,
) {
  const stepsPerSecond = sampleRate / stepSamples
  // With one step as the unit of time, both rates are integers whatever the recording's is.
  const band = voiceBand(samples, stepSamples, bandStepSamples, lowestHz / stepsPerSecond)
  return { band, bandRate: bandStepSamples * stepsPerSecond }
}
