import type { UtteranceRow } from '../../common/api/outputs.ts'

type ByStatus<Value> = Record<UtteranceRow['status'], Value>

export function totalsOf(rows: UtteranceRow[]) {
  const byStatus: ByStatus<UtteranceRow[]> = { unlabelled: [], automatic: [], edited: [], done: [] }
  let [seconds, phones, flagged, noted] = [0, 0, 0, 0]
  for (const row of rows) {
    byStatus[row.status].push(row)
    seconds += row.seconds
    phones += row.phones
    if (row.isFlagged) flagged++
    if (row.note) noted++
  }
  return { seconds, phones, flagged, noted, byStatus }
}
