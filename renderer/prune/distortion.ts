import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { LastEvaluation } from '../../common/api/evaluation.ts'
import type { PruningMethod } from '../../common/pruning.ts'
import { call } from '../app/api.ts'
import { useJobs } from '../app/jobs.ts'
import { useWrites } from '../app/writes.ts'
import { showInBuild } from '../build/views.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { HIGHEST_PERCENT, useChoices } from './choices.ts'

export const useDistortion = defineStore('distortion', () => {
  const [choices, corpus, jobs, writes] = [useChoices(), useCorpus(), useJobs(), useWrites()]
  /** Undefined until it is known. */
  const last = shallowRef<LastEvaluation | null>()
  const canMeasure = computed(() => !jobs.running && corpus.totals.phones > 0)

  async function load(): Promise<void> {
    await writes.settled()
    const stored = await call('evaluation/last', {})
    // A read-only project cannot store a newer one.
    if (!last.value || (stored && stored.finishedAt >= last.value.finishedAt)) last.value = stored
  }

  async function measure(): Promise<void> {
    await writes.settled()
    const [{ counting, dropsOutliers }, finishedAt] = [choices, last.value?.finishedAt]
    const measured = await jobs.follow(await call('evaluation/start', { ...counting, dropsOutliers }))
    await load()
    if (measured && last.value?.finishedAt === finishedAt)
      last.value = { ...measured, finishedAt: new Date().toISOString(), isStale: false }
  }

  function takeToPrune(method: PruningMethod, rate: number): void {
    choices.$patch({ method, percent: Math.min(HIGHEST_PERCENT, Math.round(100 * rate)) })
    showInBuild('prune')
  }

  return { last, canMeasure, load, measure, takeToPrune }
})
