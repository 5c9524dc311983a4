import { ref } from 'vue'
import { indexAt, WORD_TIER } from '../../common/annotation.ts'
import type { Input } from '../../common/api/inputs.ts'
import { isPause } from '../../common/phone-set.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { useNotices } from '../app/notices.ts'
import { delay } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useRemarks } from '../corpus/remarks.ts'
import { useEditor } from '../editor/editor.ts'

type Request = Omit<Input<'align/realign'>, 'id' | 'revision'>

/** With a trained model it is over sooner than this. Only training shows its progress, and lets the keys go on. */
const QUIET_MS = 1000

export const isRealigning = ref(false)

/** The middle of the selection. At the end of a word that a pause follows, it is that word. */
export function selectedWordSample(): number {
  const { span, annotation } = useEditor()
  const sample = Math.min(Math.floor((span.startSample + span.endSample) / 2), annotation!.sampleCount - 1)
  const words = annotation!.tiers[WORD_TIER]!.items
  const word = words[indexAt(words, sample)]
  return word && sample > 0 && word.sample === sample && isPause(word.label) ? sample - 1 : sample
}

async function realignAndTell(id: number, request: Request): Promise<void> {
  const writes = useWrites()
  await useRemarks().finish(true)
  await writes.settled()
  const isFirst = useCorpus().rowOf(id)?.status === 'unlabelled'
  const { revision } = await call('utterances/head', { id })
  const result = await useJobs().follow(await call('align/realign', { id, revision, ...request }), QUIET_MS)
  if (!result) return
  await writes.refresh()
  useRemarks().retypedIds.delete(id)
  if (isFirst) return useNotices().tell(t('Aligned.'))
  const count = result.movedBoundaries
  useNotices().tell(
    count === 0
      ? t('Realigned: no boundary moved.')
      : t('Realigned: {count} boundary moved. | Realigned: {count} boundaries moved.', { count }),
  )
}

export function realign(request: Request): Promise<void> {
  isRealigning.value = true
  const work = realignAndTell(useEditor().shownId!, request)
    .catch(useNotices().fail)
    .finally(() => (isRealigning.value = false))
  return Promise.race([work, delay(QUIET_MS)])
}
