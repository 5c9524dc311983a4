import { z } from 'zod'
import { BREAK_LEVELS } from '../annotation.ts'
import { label, whole } from './fields.ts'

export const editSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('move'),
    tier: whole,
    index: whole,
    sample: z.int(),
    /** Takes along what coincides with it on every tier, points too. */
    onAllTiers: z.boolean().optional(),
  }),
  z.object({
    type: z.literal('stretch'),
    fromSample: whole,
    toSample: z.int(),
    startSample: whole,
    endSample: whole,
  }),
  z.object({ type: z.literal('confirm'), tier: whole, index: whole }),
  z.object({ type: z.literal('insert'), tier: whole, sample: whole }),
  z.object({ type: z.literal('insertMany'), places: z.array(z.object({ tier: whole, sample: whole })) }),
  /** Divides an interval evenly among labels. */
  z.object({ type: z.literal('spread'), tier: whole, index: whole, labels: z.array(label).min(1) }),
  z.object({ type: z.literal('delete'), tier: whole, index: whole }),
  z.object({
    type: z.literal('relabel'),
    tier: whole,
    index: whole,
    label,
  }),
  z.object({ type: z.literal('setBreak'), index: whole, level: z.literal(BREAK_LEVELS).nullable() }),
  z.object({
    type: z.literal('placeMark'),
    index: whole,
    mark: z.enum(['midSample', 'leadSample']),
    sample: whole.nullable(),
  }),
  z.object({ type: z.literal('choose'), index: whole, chosen: z.boolean() }),
  z.object({ type: z.literal('ban'), index: whole, isBanned: z.boolean() }),
  z.object({ type: z.literal('setDone'), done: z.boolean() }),
])
export type Edit = z.infer<typeof editSchema>
