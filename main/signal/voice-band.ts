import { filterToRate, type SincDesign } from './polyphase.ts'

/** Short and gentle: analysis is not upset by a little aliasing, and this filter runs over every sample. */
const ANALYSIS_QUALITY: SincDesign = { reachSamples: 3, cutoff: 0.75, kaiserBeta: 3.5 }

/** A copy at a lower rate for analysis, with no offset and nothing below `lowestHz`. It has no delay. */
export function voiceBand(samples: Float32Array, fromRate: number, toRate: number, lowestHz: number) {
  const band = filterToRate(samples, fromRate, toRate, ANALYSIS_QUALITY)
  // The backward pass undoes the phase shift of the forward one.
  highPass(band, lowestHz / toRate)
  highPass(band.reverse(), lowestHz / toRate)
  return band.reverse()
}

/** A 5 ms step at about 4 kHz: the harmonics below 1.5 kHz carry both the pitch and its phase. */
export const BAND_STEP_SAMPLES = 20

/** The voice band at the rate that puts `BAND_STEP_SAMPLES` samples in each step of a pitch track. */
export function steppedVoiceBand(
  samples: Float32Array,
  sampleRate: number,
  stepSamples: number,
  lowestHz: number,
) {
  const stepsPerSecond = sampleRate / stepSamples
  // With one step as the unit of time, both rates are integers whatever the recording's is.
  const band = voiceBand(samples, stepSamples, BAND_STEP_SAMPLES, lowestHz / stepsPerSecond)
  return { band, bandRate: BAND_STEP_SAMPLES * stepsPerSecond }
}

/** A second-order Butterworth filter, in place. It starts as if the first value had always been there. */
function highPass(samples: Float32Array, cyclesPerSample: number): void {
  const k = Math.tan(Math.PI * cyclesPerSample)
  const gain = 1 / (1 + Math.SQRT2 * k + k * k)
  const feedback1 = 2 * (1 - k * k) * gain
  const feedback2 = (Math.SQRT2 * k - 1 - k * k) * gain
  let input1 = samples[0] ?? 0
  let input2 = input1
  let output1 = 0
  let output2 = 0
  for (let i = 0; i < samples.length; i++) {
    const input = samples[i]!
    const output = gain * (input - 2 * input1 + input2) + feedback2 * output2 + feedback1 * output1
    input2 = input1
    input1 = input
    output2 = output1
    output1 = output
    samples[i] = output
  }
}
