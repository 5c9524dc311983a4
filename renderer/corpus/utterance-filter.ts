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

/** What the query is looked for in. */
export const searchTextOf = ({ stem, text, note }: UtteranceRow): string =>
  [stem, text, note].join(' ').toLowerCase()

export const queryWords = (query: string): string[] =>
  query.normalize('NFC').toLowerCase().split(/\s+/).filter(Boolean)

/** All of the filter but its query. */
export function rowFilter({ status, remark, only }: Filter): (row: UtteranceRow) => boolean {
  const ids = only?.ids
  return (row) =>
    (status === null || row.status === status) &&
    (remark === null || (remark === 'flagged' ? row.isFlagged : row.note !== '')) &&
    (!ids || ids.has(row.id))
}
