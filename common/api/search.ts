import { z } from 'zod'
import { BREAK_LEVELS, PHONE_TIER, WORD_TIER, type Span } from '../annotation.ts'
import { PHONE_CLASSES, type PhoneSet } from '../phone-set.ts'
import { label, nothing, whole } from './fields.ts'
import type { Place } from './outputs.ts'

/** `phone` is anything but a pause, and `unknown` a label that the phone set lacks. */
export const PHONE_KINDS = ['anything', 'phone', 'consonant', ...PHONE_CLASSES, 'pause', 'unknown'] as const
export type PhoneKind = (typeof PHONE_KINDS)[number]

/** A kind of phone, or any of some symbols. */
const pattern = z.union([z.enum(PHONE_KINDS), z.array(label)])
export type Pattern = z.infer<typeof pattern>

export const WORD_FITS = ['is', 'contains', 'starts', 'ends'] as const
export const HIT_ORDERS = ['place', 'oddest', 'longest', 'shortest'] as const

/** Every condition must hold. One that is left out always does. */
export const querySchema = z.object({
  target: z.enum(['phone', 'join', 'word']),
  /** The phone, or the left side of the join. */
  phone: pattern.optional(),
  /** The right side of the join. */
  right: pattern.optional(),
  /** The neighbouring phones. Beyond the recording lies a pause. */
  before: pattern.optional(),
  after: pattern.optional(),
  /** The word itself, or the one that a phone of the hit lies in. Case does not count. */
  word: z.object({ fit: z.enum(WORD_FITS), text: label }).optional(),
  /** Of the join, or of the one that follows the phone or the word. */
  levels: z.array(z.literal(BREAK_LEVELS)).optional(),
  /** A join lasts as long as both its phones. */
  leastMs: z.number().nonnegative().optional(),
  mostMs: z.number().nonnegative().optional(),
  isConfirmed: z.boolean().optional(),
  statuses: z.array(z.enum(['automatic', 'edited', 'done'])).optional(),
  isFlagged: z.boolean().optional(),
})
export type Query = z.infer<typeof querySchema>
export type Target = Query['target']

const replacement = z.object({
  scope: z.discriminatedUnion('kind', [
    /** Of a join, the left phone is replaced unless `isRight`. */
    z.object({ kind: z.literal('hits'), query: querySchema, isRight: z.boolean().optional() }),
    /** An imported tier goes by its name. */
    z.object({
      kind: z.literal('labels'),
      tier: z.union([z.literal([PHONE_TIER, WORD_TIER]), z.string()]),
      labels: z.array(label),
    }),
  ]),
  to: label,
})
export type Replacement = z.infer<typeof replacement>

export const SEARCH_INPUTS = {
  'search/options': nothing,
  'search/find': z.object({
    query: querySchema,
    order: z.enum(HIT_ORDERS).default('place'),
    /** Hits to leave out, by utterance and first sample. Unlike an offset, this skips none after edits. */
    known: z.array(z.tuple([whole, whole])).default([]),
  }),
  'search/preview': replacement,
  'search/replace': replacement.extend({ fingerprint: z.string() }),
}
export type HitOrder = (typeof HIT_ORDERS)[number]

export interface HitPhone extends Span {
  label: string
}

/** Its span is the phone, both phones of the join, or the word. */
export interface Hit extends Place {
  target: Target
  /** Where the phones of a join meet. */
  boundarySample: number | null
  /** Its own phones, and a few each side. */
  phones: HitPhone[]
  word: string
  /** Of a join, its boundary. Of a phone or a word, both its edges. */
  isConfirmed: boolean
}

export interface HitPage {
  hits: Hit[]
  /** All the hits that were not left out, of which `hits` are the first. */
  total: number
}

export interface ReplacedLabel {
  stem: string
  seconds: number
  before: string[]
  label: string
  after: string[]
}

export interface ReplacePreview {
  /** The new label, as it would be stored. */
  label: string
  count: number
  utterances: number
  /** The labels that would go, the commonest first. */
  tally: { label: string; count: number }[]
  /** The first of the changes. */
  examples: ReplacedLabel[]
  /** Whether the new label would be a phone that the phone set lacks. */
  isUnknown: boolean
  /** Stands for exactly these changes. */
  fingerprint: string
}

export interface SearchOutputs {
  'search/options': { phoneSet: PhoneSet; importedTiers: string[] }
  'search/find': HitPage
  'search/preview': ReplacePreview
  'search/replace': { count: number; utterances: number }
}
