import { computed, reactive, type Ref } from 'vue'
import type { UtteranceRow } from '../../common/api/outputs.ts'
import { sum } from '../../common/numbers.ts'
import { mapped } from './mapped.ts'

/** Each is worked out only when it is shown and has changed. */
export function useTotals(rows: Readonly<Ref<UtteranceRow[]>>) {
  function total(valueOf: (row: UtteranceRow) => number) {
    const values = mapped(rows, () => valueOf)
    return computed(() => sum(values.value))
  }
  const statuses = mapped(rows, () => (row) => row.status)
  function withStatus(status: UtteranceRow['status']) {
    return computed(() => {
      const all = statuses.value
      return rows.value.filter((_, position) => all[position] === status)
    })
  }
  return reactive({
    seconds: total((row) => row.seconds),
    phones: total((row) => row.phones),
    flagged: total((row) => Number(row.isFlagged)),
    noted: total((row) => Number(row.note !== '')),
    byStatus: {
      unlabelled: withStatus('unlabelled'),
      automatic: withStatus('automatic'),
      edited: withStatus('edited'),
      done: withStatus('done'),
    },
  })
}
