import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { LostFile, RelinkReport } from '../../common/api/recordings.ts'
import { call } from '../app/api.ts'
import { shownDialog } from '../app/dialogs.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { useNotices } from '../app/notices.ts'
import { usePicker } from '../app/picker.ts'
import { latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'

/** The recordings that are missing or changed, and the search for them. */
export const useLostRecordings = defineStore('lostRecordings', () => {
  /** Null until they have been looked for. */
  const files = shallowRef<LostFile[] | null>(null)
  /** Of the search that led to the dialog. */
  const report = shallowRef<RelinkReport | null>(null)
  const begin = latestOnly()

  const summary = computed(() => {
    const { missing, changed } = Object.groupBy(files.value ?? [], ({ fault }) => fault)
    const sentences = [
      missing &&
        t('{count} recording is missing. | {count} recordings are missing.', { count: missing.length }),
      changed &&
        t(
          '{count} recording has changed since its import. | {count} recordings have changed since their import.',
          { count: changed.length },
        ),
    ]
    return sentences.filter(Boolean).join(' ')
  })

  async function check(): Promise<void> {
    const isLatest = begin()
    const found = await call('recordings/lost', {})
    if (isLatest()) files.value = found
  }

  function show(): Promise<void> {
    report.value = null
    shownDialog.value = 'lost'
    return check()
  }

  async function pickAndRelink(): Promise<void> {
    shownDialog.value = null
    const paths = await usePicker().pick({ kind: 'folder', title: t('Where are the recordings now?') })
    if (paths.length === 0) return
    const job = await call('recordings/relink', { paths })
    const result = await useJobs().follow(job).finally(useWrites().refresh)
    if (!result) return
    report.value = result
    files.value = result.lost
    if (result.lost.length > 0 || result.relinked.length === 0) shownDialog.value = 'lost'
    else useNotices().tell(relinkedText(result))
  }

  return { files, report, summary, check, show, pickAndRelink }
})

export const relinkedText = ({ relinked }: RelinkReport): string =>
  relinked.length === 0
    ? t('No lost recording was found in that folder.')
    : t('{count} recording was relinked. | {count} recordings were relinked.', { count: relinked.length })
