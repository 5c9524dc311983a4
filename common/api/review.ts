import { z } from 'zod'
import type { Outcome, Suspicion } from '../review-outcome.ts'
import { nothing, whole } from './fields.ts'
import type { JobState } from './outputs.ts'
import { REASON_KINDS, type Reason, type RecordingFault } from './suspects.ts'

const MOST_ENTRIES_A_PAGE = 500

/** The open entries, all or those with one reason; or the errors that were corrected, the latest first. */
const filter = z.enum(['open', ...REASON_KINDS, 'corrected'])
export type QueueFilter = z.infer<typeof filter>

export const REVIEW_INPUTS = {
  'review/check': nothing,
  'review/queue': z.object({
    filter,
    /** A boundary that was moved by more than this was an error. */
    toleranceMs: z.number().nonnegative(),
    /** The entries that the page lists already. */
    listedIds: z.array(whole),
    /** How many more it wants. */
    count: whole.max(MOST_ENTRIES_A_PAGE),
  }),
  'review/entry': z.object({ entryId: whole }),
  'review/marks': z.object({ id: whole }),
  'review/faults': nothing,
}

export interface QueueEntry extends Suspicion {
  id: number
  utteranceId: number
  sampleRate: number
  score: number
  reasons: Reason[]
  modelSample: number | null
  outcome: Outcome
  /** Where the review so far has moved entries of its kind. */
  learnt?: 'up' | 'down'
}

/** The share of errors among some reviewed entries, with its 95% interval. */
export interface ErrorRate {
  errors: number
  count: number
  low: number
  high: number
}

/** The rate among the latest entries, as it was when `position` of them had been reviewed. */
export interface CurvePoint extends ErrorRate {
  position: number
  entryId: number
  isError: boolean
}

/** `aside`: errors were rare, but among entries that were not at the head of the queue. */
export type Verdict = 'few' | 'common' | 'unsure' | 'rare' | 'aside'

export interface LastCheck {
  id: string
  checkedAt: string
  /** The boundaries that were ranked, and how many of them the queue had no room for. */
  ranked: number
  leftOut: number
  /** The utterances that had phones. */
  labelled: number
  leastMarkedScore: number
  faults: number
  warnings: string[]
}

export interface QueueSummary extends LastCheck {
  counts: Record<QueueFilter, number>
  reviewed: number
  /** Entries whose boundary an alignment or an import has replaced. */
  lapsed: number
  /** Utterances that have got their phones since the check. */
  unchecked: number
  curve: CurvePoint[]
  verdict: Verdict
}

export interface QueuePage {
  summary: QueueSummary
  /** Of the listed entries, in their order. One that a later check has dropped is lapsed. */
  outcomes: Outcome[]
  more: QueueEntry[]
}

export interface ReviewOutputs {
  'review/check': JobState<null>
  /** Null until the corpus has been checked. */
  'review/queue': QueuePage | null
  'review/entry': QueueEntry
  /** The boundaries of one utterance that are among the corpus's most suspect. */
  'review/marks': Pick<QueueEntry, 'sample' | 'score'>[]
  'review/faults': RecordingFault[]
}
