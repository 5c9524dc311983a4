import { z } from 'zod'
import { nothing, whole } from './fields.ts'
import type { History, JobState } from './outputs.ts'

export const ALIGN_INPUTS = {
  /** Trains on the whole corpus, and aligns all of it or the utterances named. */
  'align/start': z.object({
    fromScratch: z.boolean(),
    ids: z.array(whole).optional(),
    /** Uncorrected imported phones give way to those of the transcript. */
    fromText: z.boolean().optional(),
    /** What does not match its transcript is aligned all the same. */
    forces: z.boolean().optional(),
  }),
  'align/last': nothing,
  'align/realign': z.object({
    id: whole,
    revision: whole,
    /** A sample inside the word to realign. Without it, the whole utterance is. */
    wordSample: whole.optional(),
    /** The phones are made again: a word's from its spelling, an utterance's from its transcript. */
    pronounces: z.boolean().optional(),
    /** The utterance is aligned even if it does not match its transcript. */
    forces: z.boolean().optional(),
  }),
}

export interface AlignmentFault {
  utteranceId: number
  utterance: string
  cause: 'mismatch' | 'no-transcript' | 'unknown-words' | 'unreadable' | 'too-long'
  reason: string
  /** Where the speech fits worst, in seconds. */
  time?: number
}

/** How far the corrected boundaries of one kind of join lie after the model's. */
export interface LearntOffset {
  /** Two phone classes, or `pause`. */
  left: string
  right: string
  offsetMs: number
  examples: number
}

export interface AlignReport {
  utterances: number
  aligned: number
  /** Marked done, and so left as they are. */
  done: number
  /** Left as they were. */
  failed: AlignmentFault[]
  /** Aligned, though a stretch of the speech fits badly. */
  doubtful: AlignmentFault[]
  start: 'flat' | 'labels'
  trainingSeconds: number
  /** The corrected and confirmed boundaries, which stayed where they were. */
  anchors: number
  offsets: LearntOffset[]
  warnings: string[]
}

export interface Realigned {
  movedBoundaries: number
  history: History
}

export interface AlignOutputs {
  'align/start': JobState<AlignReport>
  /** With those of its faults that have been realigned since. */
  'align/last': { report: AlignReport | null; realignedIds: number[] }
  /** A job, since the first call on a project has to train. After that it takes a fraction of a second. */
  'align/realign': JobState<Realigned>
}
