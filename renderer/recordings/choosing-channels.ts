import { computed, ref, shallowRef, watch } from 'vue'
import type { ChannelChoice, ChannelSurvey } from '../../common/api/recordings.ts'
import { messageOf } from '../../common/errors.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useNotices } from '../app/notices.ts'
import { latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useEditor } from '../editor/editor.ts'

/** The dialog starts on the open utterance, and can step through the list. */
export function useChoosingChannels() {
  const corpus = useCorpus()
  const id = ref(useEditor().utteranceId ?? (corpus.shown[0] ?? corpus.rows[0]!).id)
  const survey = shallowRef<ChannelSurvey & { id: number }>()
  const problem = ref('')
  const choice = shallowRef<ChannelChoice>({ speechChannel: 0, lxChannel: null })
  const isForAll = ref(false)
  const begin = latestOnly()

  watch(
    id,
    async (id) => {
      const isLatest = begin()
      await useWrites().settled()
      const found = await call('recordings/channels', { id }).catch(messageOf)
      if (!isLatest()) return
      problem.value = typeof found === 'string' ? found : ''
      survey.value = typeof found === 'string' ? undefined : { ...found, id }
      if (survey.value) choice.value = survey.value
    },
    { immediate: true },
  )

  const neighbour = (step: number) => corpus.shown[corpus.shownIndexOf(id.value) + step]?.id

  async function store(): Promise<void> {
    const { speechChannel, lxChannel } = choice.value
    const scope = isForAll.value ? ('alike' as const) : ('utterance' as const)
    const request = { id: id.value, speechChannel, lxChannel, scope }
    const { changed } = await useWrites().change(() => call('recordings/set-channels', request))
    useNotices().tell(
      t(
        'The channels of {count} recording were changed. | The channels of {count} recordings were changed.',
        { count: changed },
      ),
    )
  }

  return {
    ...{ id, survey, problem, choice, isForAll, neighbour, store },
    stem: computed(() => corpus.rowOf(id.value)?.stem ?? ''),
    isCurrent: computed(() => survey.value?.id === id.value),
  }
}
