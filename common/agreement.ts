// Apart from the API's schemas, so that the page can read them without loading zod.
import { PHONE_CLASSES } from './phone-set.ts'

export const TOLERANCES_MS = [10, 20, 50] as const
export type ToleranceMs = (typeof TOLERANCES_MS)[number]

/** What can stand on one side of a boundary. */
export const JOIN_SIDES = [...PHONE_CLASSES, 'pause'] as const
export type JoinSide = (typeof JOIN_SIDES)[number]

/** Only a rate of 1 is 100%. */
export function formatRate(rate: number | null): string {
  return rate === null ? '–' : `${(rate < 1 ? Math.min(100 * rate, 99.9) : 100).toFixed(1)}%`
}
