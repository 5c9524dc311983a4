import type { UtteranceRow } from '../../common/api/outputs.ts'
import type { Message } from '../app/i18n.ts'

export const STATUS_NAMES = {
  unlabelled: 'No labels',
  automatic: 'To check',
  edited: 'Edited',
  done: 'Done',
} satisfies Record<UtteranceRow['status'], Message>

export const STATUSES = Object.keys(STATUS_NAMES) as UtteranceRow['status'][]

export interface Filter {
  query: string
  status: UtteranceRow['status'] | null
  remark: 'flagged' | 'noted' | null
  /** The utterances behind a figure, such as one day's work. */
  only: { title: string; ids: ReadonlySet<number> } | null
}

export const NO_FILTER: Filter = { query: '', status: null, remark: null, only: null }

const asPattern = (word: string) => new RegExp(word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'iu')

/** Every word of the query must be in the name, the text or the note. */
export function rowFilter({ query, status, remark, only }: Filter): (row: UtteranceRow) => boolean {
  const words = query.normalize('NFC').split(/\s+/).filter(Boolean).map(asPattern)
  const ids = only?.ids
  return (row) =>
    (status === null || row.status === status) &&
    (remark === null || (remark === 'flagged' ? row.isFlagged : row.note !== '')) &&
    (!ids || ids.has(row.id)) &&
    words.every((word) => word.test(row.stem) || word.test(row.text) || word.test(row.note))
}
