import { z } from 'zod'
import { MAX_NOTE_LENGTH, MAX_TRANSCRIPT_LENGTH } from '../corpus-limits.ts'
import { nothing, whole } from './fields.ts'
import type { History, UtteranceRow } from './outputs.ts'

/** A moment in the life of a project. Its parts mean nothing to the caller. */
const changeMark = z.object({ epoch: z.string(), tick: whole })
export type ChangeMark = z.infer<typeof changeMark>

export const CORPUS_INPUTS = {
  'corpus/changes': z.object({ since: changeMark.nullable() }),
  'corpus/progress': nothing,
  'utterances/remark': z.object({
    id: whole,
    note: z.string().max(MAX_NOTE_LENGTH).optional(),
    isFlagged: z.boolean().optional(),
    /** A corrected transcript. An empty one brings the imported one back. */
    text: z.string().max(MAX_TRANSCRIPT_LENGTH).optional(),
  }),
}

export type Remarks = Pick<UtteranceRow, 'note' | 'isFlagged' | 'text'>

export interface RowChanges {
  mark: ChangeMark
  rows: UtteranceRow[]
  /** Whether `rows` is the whole list, or only those that changed. */
  isWhole: boolean
}

/** The changes that one person made to labels on one day. */
export interface Work {
  /** YYYY-MM-DD, in the time zone of the machine that holds the project. */
  day: string
  author: string
  edits: number
  workSeconds: number
  touchedIds: number[]
  /** Those that were marked done then, and still are. */
  finishedIds: number[]
}

/** The working time that the labelled utterances that are not done yet will take. */
export interface Estimate {
  /** A 95% interval. */
  workSeconds: [least: number, most: number]
  /** How many finished utterances the pace was taken from. */
  sampleSize: number
}

export interface CorpusProgress {
  boundaries: number
  /** Moved, inserted or confirmed by a person, or in an utterance that is done. */
  checkedBoundaries: number
  /** The utterances that have a checked boundary, and those that have one that is not. */
  checkedIds: number[]
  uncheckedIds: number[]
  work: Work[]
  estimate: Estimate | null
}

export interface CorpusOutputs {
  'corpus/progress': CorpusProgress
  'corpus/changes': RowChanges
  'utterances/remark': { row: UtteranceRow; history: History }
}
