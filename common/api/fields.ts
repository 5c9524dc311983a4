import { z } from 'zod'

const MAX_LABEL_LENGTH = 10_000

export const whole = z.int().nonnegative()
export const label = z.string().max(MAX_LABEL_LENGTH)
export const nothing = z.object({})
/** A stretch of one utterance. */
export const stretch = z.object({ id: whole, startSample: whole, endSample: whole })
