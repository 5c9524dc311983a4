import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { AlignReport } from '../../common/api/align.ts'
import type { Input } from '../../common/api/inputs.ts'
import { messageOf } from '../../common/errors.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { useNotices } from '../app/notices.ts'
import { useStudio } from '../app/studio.ts'
import { latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useRemarks } from '../corpus/remarks.ts'
import { useEntryDraft } from '../lexicon/entry-draft.ts'
import { useLexicon } from '../lexicon/lexicon.ts'

export const useAligning = defineStore('aligning', () => {
  const [corpus, studio, writes] = [useCorpus(), useStudio(), useWrites()]
  const report = shallowRef<AlignReport | null>(null)
  /** The report shares its place with that of an import, which comes first. */
  const isReportShown = ref(false)
  /** Realigned since the report was made, so what it says of them no longer holds. */
  const realignedIds = ref(new Set<number>())
  /** Why the last run aligned nothing, in the server's words. Such a run leaves no report. */
  const refusal = ref('')
  const faults = computed(() => {
    const all = [...(report.value?.failed ?? []), ...(report.value?.doubtful ?? [])]
    return new Map(all.map((fault) => [fault.utteranceId, fault]))
  })
  const begin = latestOnly()

  async function load(): Promise<void> {
    const isLatest = begin()
    const last = await call('align/last', {})
    if (!isLatest()) return
    realignedIds.value = new Set(last.realignedIds)
    if (JSON.stringify(last.report) !== JSON.stringify(report.value)) report.value = last.report
  }

  function showReport(): void {
    studio.workspace = 'Corpus'
    corpus.view = 'utterances'
    corpus.report = null
    isReportShown.value = true
  }

  const isListShown = () => studio.workspace === 'Corpus' && corpus.view === 'utterances'

  /** It stays above the list, with the way to any words that are missing. */
  async function showRefusal(error: unknown): Promise<undefined> {
    refusal.value = messageOf(error)
    if (!isListShown()) useNotices().fail(error)
    await useLexicon().load()
  }

  /** Whoever has gone on working elsewhere is told of the result, and stays there. */
  async function align(request: Input<'align/start'>): Promise<void> {
    await useEntryDraft().leave()
    await writes.settled()
    refusal.value = ''
    const made = await useJobs()
      .follow(await call('align/start', request))
      .catch(showRefusal)
      .finally(writes.refresh)
    if (!made) return
    report.value = made
    useRemarks().retypedIds.clear()
    realignedIds.value = new Set()
    corpus.report = null
    isReportShown.value = true
    if (isListShown()) return
    const summary = t('Aligned {aligned} of {count} utterance. | Aligned {aligned} of {count} utterances.', {
      aligned: made.aligned,
      count: made.utterances,
    })
    useNotices().tell(summary, { title: t('Show the report'), run: showReport })
  }

  // Nobody asked, so a failure is not shown: a lost connection has its own notice.
  watch(
    () => writes.version,
    () => load().catch(() => undefined),
    { immediate: true },
  )

  return { report, refusal, isReportShown, faults, realignedIds, showReport, align }
})
