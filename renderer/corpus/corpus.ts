import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import type { LxChoice } from '../../common/api/inputs.ts'
import type { ImportReport, UtteranceRow } from '../../common/api/outputs.ts'
import { sum } from '../../common/numbers.ts'
import { call } from '../app/api.ts'
import { useWrites } from '../app/writes.ts'
import { rowFilter, sortRows, type Listing } from './utterance-filter.ts'

export const useCorpus = defineStore('corpus', () => {
  const writes = useWrites()
  const rows = shallowRef<UtteranceRow[]>([])
  const isLoaded = ref(false)
  const listing = reactive<Listing>({ query: '', status: null, sortKey: 'stem', isDescending: false })
  const lx = ref<LxChoice>('detect')
  /** The import report, while it is shown. */
  const report = shallowRef<ImportReport | null>(null)

  const sorted = computed(() => sortRows(rows.value, listing))
  const shown = computed(() => sorted.value.filter(rowFilter(listing)))
  const totals = computed(() => ({
    seconds: sum(rows.value.map((row) => row.seconds)),
    phones: sum(rows.value.map((row) => row.phones)),
    byStatus: Object.groupBy(rows.value, (row) => row.status),
  }))

  function update(changed: UtteranceRow): void {
    const at = rows.value.findIndex(({ id }) => id === changed.id)
    // Most edits leave the row as it was, and new rows are sorted and filtered afresh.
    if (at >= 0 && JSON.stringify(rows.value[at]) !== JSON.stringify(changed))
      rows.value = rows.value.with(at, changed)
  }

  watch(
    () => writes.version,
    async (version) => {
      if (version === 0) return
      rows.value = await call('corpus/list', {})
      isLoaded.value = true
    },
    { immediate: true },
  )

  return { rows, isLoaded, listing, lx, report, sorted, shown, totals, update }
})
