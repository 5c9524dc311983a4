import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { indexAt, phoneItems, type BreakLevel } from '../../common/annotation.ts'
import type { BreakSummary, PauseRow } from '../../common/api/outputs.ts'
import { UserError } from '../../common/errors.ts'
import { countLevels, DEFAULT_THRESHOLDS_MS, type ThresholdsMs } from '../../common/thresholds.ts'
import { call } from '../app/api.ts'
import { untilAnswered } from '../app/connection.ts'
import { t } from '../app/i18n.ts'
import { latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import type { LengthRange } from './length-range.ts'

export const useBreaks = defineStore('breaks', () => {
  const writes = useWrites()
  const summary = shallowRef<BreakSummary | null>(null)
  /** The thresholds while one is being dragged or typed. */
  const draftMs = shallowRef<ThresholdsMs | null>(null)
  const range = shallowRef<LengthRange | null>(null)
  const pauses = shallowRef<PauseRow[]>([])
  const begin = latestOnly()

  const thresholdsMs = computed(() => draftMs.value ?? summary.value?.thresholdsMs ?? DEFAULT_THRESHOLDS_MS)
  const counts = computed(() => countLevels(summary.value?.groups ?? [], thresholdsMs.value))

  async function list(next: LengthRange): Promise<void> {
    const isLatest = begin()
    const rows = await call('breaks/list', next)
    if (isLatest()) [range.value, pauses.value] = [next, rows]
  }

  async function load(): Promise<void> {
    await writes.settled()
    summary.value = await call('breaks/get', {})
    if (range.value) await list(range.value)
  }

  /** `null` goes back to the proposed ones. */
  async function setThresholds(next: ThresholdsMs | null): Promise<void> {
    draftMs.value = next
    try {
      summary.value = await writes.change(() => call('breaks/set-thresholds', { thresholdsMs: next }))
    } finally {
      if (draftMs.value === next) draftMs.value = null
    }
  }

  function setLevel({ utteranceId: id, startSample }: PauseRow, level: BreakLevel | null): Promise<unknown> {
    return writes.change(async () => {
      const { revision, annotation } = await untilAnswered(() => call('utterances/get', { id }))
      const items = phoneItems(annotation)
      const after = indexAt(items, startSample)
      if (items[after]?.sample !== startSample)
        throw new UserError(t('That pause has been edited since it was listed.'))
      return call('utterances/edit', { id, revision, edit: { type: 'setBreak', index: after - 1, level } })
    })
  }

  return { summary, draftMs, range, pauses, thresholdsMs, counts, load, list, setThresholds, setLevel }
})
