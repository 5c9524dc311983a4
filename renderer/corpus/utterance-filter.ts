import type { UtteranceRow } from '../../common/api/outputs.ts'

export const STATUS_NAMES: Record<UtteranceRow['status'], string> = {
  unlabelled: 'No labels',
  automatic: 'To check',
  edited: 'Edited',
  done: 'Done',
}

export type SortKey = 'stem' | 'status' | 'seconds' | 'phones' | 'sampleRate' | 'text'

export interface Listing {
  query: string
  status: UtteranceRow['status'] | null
  sortKey: SortKey
  isDescending: boolean
}

const byName = new Intl.Collator('ko', { numeric: true })
const STATUS_ORDER = Object.keys(STATUS_NAMES)

function compare(a: UtteranceRow, b: UtteranceRow, key: SortKey): number {
  if (key === 'stem' || key === 'text') return byName.compare(a[key], b[key])
  return key === 'status' ? STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status) : a[key] - b[key]
}

export function sortRows(rows: UtteranceRow[], { sortKey, isDescending }: Listing): UtteranceRow[] {
  return rows.toSorted((a, b) => (isDescending ? -1 : 1) * compare(a, b, sortKey) || compare(a, b, 'stem'))
}

/** Every word of the query must be in the name or the text. */
export function rowFilter({ query, status }: Listing): (row: UtteranceRow) => boolean {
  const words = query.normalize('NFC').toLowerCase().split(/\s+/).filter(Boolean)
  return (row) =>
    (status === null || row.status === status) &&
    words.every((word) => `${row.stem} ${row.text}`.toLowerCase().includes(word))
}

/** The next row that the filter shows. `id` itself may have just dropped out of it, by being marked done. */
export function neighbourRow(
  sorted: UtteranceRow[],
  listing: Listing,
  id: number | null,
  step: 1 | -1,
): UtteranceRow | undefined {
  const at = sorted.findIndex((row) => row.id === id)
  return step === 1
    ? sorted.slice(at + 1).find(rowFilter(listing))
    : sorted.slice(0, at).findLast(rowFilter(listing))
}
