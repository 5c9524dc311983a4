import { msToSamples } from '../../common/time.ts'
import { SHIFTS_AT_ONCE, shiftedDotProducts } from './dot-product.ts'
import { LinearPredictor } from './lpc.ts'
import type { Run } from './numeric.ts'

/** Enough for the two formants of the voice band and its slope. */
const LPC_ORDER = 7
const REFIT_MS = 10

/**
 * The linear-prediction residual inside `stretches`. With the formants taken out each glottal closure is a
 * spike. The skew of the whole recording tells which way the spikes point, and they are turned upward.
 */
export function glottalExcitation(
  band: Float32Array,
  sampleRate: number,
  stretches: Run[],
  order = LPC_ORDER,
): Float32Array {
  const predictor = new LinearPredictor(sampleRate, order)
  const refitSamples = msToSamples(REFIT_MS, sampleRate)
  const taps = new Float32Array(order + 1)
  const excitation = new Float32Array(band.length)
  let skew = 0
  for (const stretch of stretches) {
    for (let start = Math.max(order, stretch.start); start < stretch.end; start += refitSamples) {
      const end = Math.min(stretch.end, start + refitSamples, band.length - SHIFTS_AT_ONCE)
      const polynomial = predictor.fit(band, (start + end) / 2)
      for (let k = 0; k <= order; k++) taps[k] = polynomial[order - k]!
      for (let i = start; i < end; i += SHIFTS_AT_ONCE) {
        shiftedDotProducts(taps, 0, band, i - order, taps.length, excitation, i)
      }
      for (let i = start; i < end; i++) skew += excitation[i]! * excitation[i]! * excitation[i]!
    }
  }
  if (skew < 0) for (let i = 0; i < excitation.length; i++) excitation[i] = -excitation[i]!
  return excitation
}
