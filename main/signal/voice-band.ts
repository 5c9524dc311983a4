import { filterToRate, type SincDesign } from './polyphase.ts'

/** Short and gentle: analysis is not upset by a little aliasing, and this filter runs over every sample. */
const ANALYSIS_QUALITY: SincDesign = { reachSamples: 4, cutoff: 0.75, kaiserBeta: 4 }

/** A copy at a lower rate for analysis, with no offset and nothing below `lowestHz`. It has no delay. */
export function voiceBand(samples: Float32Array, fromRate: number, toRate: number, lowestHz: number) {
  const band = filterToRate(samples, fromRate, toRate, ANALYSIS_QUALITY)
  // The backward pass undoes the phase shift of the forward one.
  highPass(band, lowestHz / toRate)
  highPass(band.reverse(), lowestHz / toRate)
  return band.reverse()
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
