import { secondsToSample } from '../../common/time.ts'

/** A tenth of a microsecond: under half a sample at any rate that Madi takes. */
const DECIMALS = 7

export const formatSeconds = (seconds: number): string => seconds.toFixed(DECIMALS)

/** The ends are rounded, and not the length, so that a start and a length add up to the next start. */
export function roundSeconds(seconds: number): number {
  return secondsToSample(seconds, 10 ** DECIMALS) / 10 ** DECIMALS
}
