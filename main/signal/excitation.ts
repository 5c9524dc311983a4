import { msToSamples } from '../../common/time.ts'
import { LinearPredictor } from './lpc.ts'
import { dotProduct, type Run } from './numeric.ts'

/** Enough for the formants of a signal at 8 kHz. */
const LPC_ORDER = 10
const REFIT_MS = 10

/**
 * The linear-prediction residual inside `stretches`, and zero elsewhere. With the formants taken out each
 * glottal closure is a spike, and the result is turned so that the spikes point up.
 */
export function glottalExcitation(band: Float32Array, sampleRate: number, stretches: Run[]): Float32Array {
  const predictor = new LinearPredictor(sampleRate, LPC_ORDER)
  const refitSamples = msToSamples(REFIT_MS, sampleRate)
  const taps = new Float32Array(LPC_ORDER + 1)
  const excitation = new Float32Array(band.length)
  let skew = 0
  for (const stretch of stretches) {
    for (let start = Math.max(LPC_ORDER, stretch.start); start < stretch.end; start += refitSamples) {
      const end = Math.min(stretch.end, start + refitSamples)
      const polynomial = predictor.fit(band, (start + end) / 2)
      for (let k = 0; k <= LPC_ORDER; k++) taps[k] = polynomial[LPC_ORDER - k]!
      for (let i = start; i < end; i++) excitation[i] = dotProduct(band, i - LPC_ORDER, taps, 0, taps.length)
    }
    skew += sumOfCubedSharpness(excitation, stretch)
  }
  if (skew < 0) for (let i = 0; i < excitation.length; i++) excitation[i] = -excitation[i]!
  return excitation
}

function sumOfCubedSharpness(excitation: Float32Array, { start, end }: Run): number {
  let sum = 0
  for (let i = start; i < end; i++) sum += excitation[i]! * excitation[i]! * excitation[i]!
  return sum
}
