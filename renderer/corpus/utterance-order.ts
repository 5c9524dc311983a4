import type { UtteranceRow } from '../../common/api/outputs.ts'
import { STATUSES } from './utterance-filter.ts'

export type SortKey = 'stem' | 'status' | 'seconds' | 'phones' | 'sampleRate' | 'text' | 'remarks'

const byName = new Intl.Collator('ko', { numeric: true }).compare

export const inNameOrder = (rows: UtteranceRow[]): UtteranceRow[] =>
  rows.toSorted((a, b) => byName(a.stem, b.stem))

/** Each text's place in the alphabet. Collating is slow, and far less so after a plain sort. */
export function ranksOf(texts: string[]): number[] {
  const inOrder = [...new Set(texts)].sort().sort(byName)
  const ranks = new Map(inOrder.map((text, rank) => [text, rank]))
  return texts.map((text) => ranks.get(text)!)
}

/** The whole number that a row is sorted by, in each column but the text. */
export const SORT_VALUES: Record<
  Exclude<SortKey, 'text'>,
  (row: UtteranceRow, position: number) => number
> = {
  stem: (_, position) => position,
  status: (row) => STATUSES.indexOf(row.status),
  seconds: (row) => Math.round(1000 * row.seconds),
  phones: (row) => row.phones,
  sampleRate: (row) => row.sampleRate,
  remarks: (row) => (row.isFlagged ? 0 : 2) + (row.note ? 0 : 1),
}

/** The positions of whole numbers, in their order. Equal ones keep the order that they had. */
export function orderOf(values: number[], isDescending: boolean): number[] {
  const count = values.length
  // With value and position in one number, the sort needs no callback, which would take most of its time.
  const keys = new Float64Array(count)
  for (let at = 0; at < count; at++) keys[at] = (isDescending ? -values[at]! : values[at]!) * count + at
  keys.sort()
  return values.map((_, at) => (keys[at]! - Math.floor(keys[at]! / count) * count) | 0)
}
