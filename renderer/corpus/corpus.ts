import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { ChangeMark, Remarks } from '../../common/api/corpus.ts'
import type { LxChoice } from '../../common/api/import.ts'
import type { ImportReport, UtteranceRow } from '../../common/api/outputs.ts'
import { call } from '../app/api.ts'
import { preference } from '../app/preferences.ts'
import { latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import { useTotals } from './totals.ts'
import { NO_FILTER, type Filter } from './utterance-filter.ts'
import { useUtteranceList } from './utterance-list.ts'

export const useCorpus = defineStore('corpus', () => {
  const writes = useWrites()
  const { replaceAll, merge, ...list } = useUtteranceList()
  const isLoaded = ref(false)
  const view = ref<'utterances' | 'phones' | 'lexicon' | 'team'>('utterances')
  const isProgressShown = preference('corpus.isProgressShown', true)
  const lx = ref<LxChoice>('detect')
  /** The import report, while it is shown. */
  const report = shallowRef<ImportReport | null>(null)
  const totals = useTotals(list.rows)
  const lacksLabels = computed(() => list.rows.value.length > 0 && totals.phones === 0)
  /** Remarks on their way to the project. An answer to an earlier write must not hide them. */
  const unsaved = new Map<number, Partial<Remarks>>()
  const begin = latestOnly()
  let mark: ChangeMark | null = null
  let updateCount = 0

  const withUnsaved = (row: UtteranceRow) => (unsaved.has(row.id) ? { ...row, ...unsaved.get(row.id) } : row)

  function update(changed: UtteranceRow): void {
    updateCount++
    merge([withUnsaved(changed)])
  }

  async function catchUp(): Promise<void> {
    const [isLatest, updatesBefore] = [begin(), updateCount]
    const changes = await call('corpus/changes', { since: mark })
    if (!isLatest()) return
    const adopt = changes.isWhole ? replaceAll : merge
    adopt(changes.rows.map(withUnsaved))
    mark = changes.mark
    isLoaded.value = true
    // The answer may be older than a row that came meanwhile.
    if (updateCount !== updatesBefore) await catchUp()
  }

  /** Shows a note or a flag at once, and stores it in its turn. */
  async function remark(id: number, remarks: Partial<Remarks>): Promise<void> {
    const before = list.rowOf(id)!
    const pending = { ...unsaved.get(id), ...remarks }
    unsaved.set(id, pending)
    update(before)
    await writes.enqueue(async () => {
      let row = before
      try {
        const stored = await call('utterances/remark', { id, ...remarks })
        row = stored.row
        writes.history = stored.history
      } finally {
        if (unsaved.get(id) === pending) unsaved.delete(id)
        update(row)
      }
    })
  }

  /** Replaces the whole filter. */
  function showOnly(filter: Partial<Filter>): void {
    Object.assign(list.listing, NO_FILTER, filter)
  }

  const showIds = (title: string, ids: number[]) => showOnly({ only: { title, ids: new Set(ids) } })

  watch(
    () => writes.version,
    (version) => version > 0 && catchUp(),
    { immediate: true },
  )

  return {
    ...list,
    isLoaded,
    view,
    isProgressShown,
    lx,
    report,
    totals,
    lacksLabels,
    update,
    remark,
    showOnly,
    showIds,
  }
})
