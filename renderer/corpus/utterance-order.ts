import type { UtteranceRow } from '../../common/api/outputs.ts'
import { STATUSES } from './utterance-filter.ts'

export type SortKey = 'stem' | 'status' | 'seconds' | 'phones' | 'sampleRate' | 'text' | 'remarks'
export type Column = number[] | string[]

const byName = new Intl.Collator('ko', { numeric: true }).compare

export const inNameOrder = (rows: UtteranceRow[]): UtteranceRow[] =>
  rows.toSorted((a, b) => byName(a.stem, b.stem))

/** What each row is sorted by. The rows must be in name order. */
export function columnOf(rows: UtteranceRow[], key: SortKey): Column {
  if (key === 'stem') return rows.map((_, position) => position)
  if (key === 'text') return rows.map((row) => row.text)
  if (key === 'status') return rows.map((row) => STATUSES.indexOf(row.status))
  if (key === 'remarks') return rows.map((row) => (row.isFlagged ? 0 : 2) + (row.note ? 0 : 1))
  return rows.map((row) => row[key])
}

/** The column's positions, in the order of their values. Equal ones keep the order that they had. */
export function orderOf(column: Column, isDescending: boolean): number[] {
  const sign = isDescending ? -1 : 1
  const positions = column.map((_, position) => position)
  if (isText(column)) return positions.sort((a, b) => sign * byName(column[a]!, column[b]!))
  return positions.sort((a, b) => sign * (column[a]! - column[b]!))
}

const isText = (column: Column): column is string[] => typeof column[0] === 'string'
