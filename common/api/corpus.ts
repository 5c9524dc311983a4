import { z } from 'zod'
import { whole } from './fields.ts'
import type { History, UtteranceRow } from './outputs.ts'

export const MAX_NOTE_LENGTH = 10_000

/** A moment in the life of a project. Its parts mean nothing to the caller. */
const changeMark = z.object({ epoch: z.string(), tick: whole })
export type ChangeMark = z.infer<typeof changeMark>

export const CORPUS_INPUTS = {
  'corpus/changes': z.object({ since: changeMark.nullable() }),
  'utterances/remark': z.object({
    id: whole,
    note: z.string().max(MAX_NOTE_LENGTH).optional(),
    isFlagged: z.boolean().optional(),
  }),
}

export type Remarks = Pick<UtteranceRow, 'note' | 'isFlagged'>

export interface RowChanges {
  mark: ChangeMark
  rows: UtteranceRow[]
  /** Whether `rows` is the whole list, or only those that changed. */
  isWhole: boolean
}

export interface CorpusOutputs {
  'corpus/changes': RowChanges
  'utterances/remark': { row: UtteranceRow; history: History }
}
