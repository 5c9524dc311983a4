// Apart from the API's schemas, so that the page can read them without loading zod.
import { PHONE_CLASSES } from './phone-set.ts'

export const TOLERANCES_MS = [10, 20, 50] as const
export type ToleranceMs = (typeof TOLERANCES_MS)[number]

/** What can stand on one side of a boundary. */
export const JOIN_SIDES = [...PHONE_CLASSES, 'pause'] as const
export type JoinSide = (typeof JOIN_SIDES)[number]
