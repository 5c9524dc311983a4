import { filterToRate, type SincDesign } from './polyphase.ts'

/** Flat to 84% of the lower Nyquist frequency, and over 70 dB down from 105% of it. */
const LISTENING_QUALITY: SincDesign = { reachSamples: 24, cutoff: 0.94, kaiserBeta: 7.5 }

/** Band-limited and with no delay, so labels keep their times. Equal rates give back the input itself. */
export function resample(samples: Float32Array, fromRate: number, toRate: number): Float32Array {
  if (![fromRate, toRate].every((rate) => Number.isInteger(rate) && rate > 0)) {
    throw new RangeError(`Cannot resample from ${fromRate} to ${toRate} Hz: rates must be positive integers.`)
  }
  return fromRate === toRate ? samples : filterToRate(samples, fromRate, toRate, LISTENING_QUALITY)
}
