import { clamp } from '../../common/numbers.ts'
import { dotProduct } from './dot-product.ts'

/** About the rounding noise of 16-bit audio. */
export const ENERGY_FLOOR_DB = -100

/** RMS level re full scale, `endSample` excluded. Silence and an empty stretch give the floor. */
export function energyDb(samples: Float32Array, startSample: number, endSample: number): number {
  const start = clamp(Math.round(startSample), 0, samples.length)
  const length = clamp(Math.round(endSample), start, samples.length) - start
  if (length === 0) return ENERGY_FLOOR_DB
  const power = dotProduct(samples, start, samples, start, length) / length
  return Math.max(ENERGY_FLOOR_DB, 10 * Math.log10(power))
}

export const peakOf = (samples: Float32Array): number =>
  samples.reduce((most, value) => Math.max(most, Math.abs(value)), 0)
