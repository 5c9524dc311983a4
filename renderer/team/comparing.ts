import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { ToleranceMs } from '../../common/agreement.ts'
import type { History } from '../../common/api/outputs.ts'
import type { Agreement, Finding, Selection } from '../../common/api/team.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { usePicker } from '../app/picker.ts'
import { latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import { useTeam } from './team.ts'

const FIRST_FINDINGS = 500

/** This project against other labels, and the places behind the figure that was picked. */
export const useComparing = defineStore('comparing', () => {
  const writes = useWrites()
  const agreement = shallowRef<(Agreement & { id: string }) | null>(null)
  /** Null for the labels as they were imported. */
  const folder = ref<string | null>(null)
  const toleranceMs = ref<ToleranceMs>(20)
  const listed = shallowRef<{ selection: Selection; findings: Finding[]; total: number } | null>(null)
  /** The place that was last opened, to come back to from the editor. */
  const currentIndex = ref(-1)
  const historyThen = shallowRef<History>()
  const begin = latestOnly()

  async function fetchFindings(selection: Selection, count: number): Promise<void> {
    const isLatest = begin()
    const found = await call('team/findings', { comparisonId: agreement.value!.id, selection, count })
    if (isLatest()) listed.value = { selection, ...found }
  }

  function list(selection: Selection): Promise<void> {
    currentIndex.value = -1
    return fetchFindings(selection, FIRST_FINDINGS)
  }

  async function compare(other: string | null): Promise<void> {
    useTeam().show('agreement')
    await writes.settled()
    const history = writes.history
    const result = await useJobs().follow(await call('team/compare', { folder: other }))
    if (!result) return
    const selection = other === folder.value ? listed.value?.selection : undefined
    agreement.value = result
    folder.value = other
    historyThen.value = history
    await list(selection ?? { of: 'boundaries' })
  }

  async function pickAndCompare(): Promise<void> {
    const [other] = await usePicker().pick({
      kind: 'folder',
      title: t('Compare with a project or a label folder'),
    })
    if (other) await compare(other)
  }

  return {
    ...{ agreement, folder, toleranceMs, listed, currentIndex, list, compare, pickAndCompare },
    isStale: computed(() => historyThen.value !== writes.history),
    listMore: () => fetchFindings(listed.value!.selection, 2 * listed.value!.findings.length),
    isListed: (selection: Selection) => JSON.stringify(selection) === JSON.stringify(listed.value?.selection),
  }
})
