import { computed, reactive, ref, shallowRef, watch } from 'vue'
import { PHONE_TIER, type WORD_TIER } from '../../common/annotation.ts'
import type { Replacement, ReplacePreview, SearchOutputs } from '../../common/api/search.ts'
import { messageOf } from '../../common/errors.ts'
import { tierOfHit } from '../../common/hits.ts'
import { symbolsOf } from '../../common/phone-set.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { legible, typedJamo } from '../app/jamo.ts'
import { useNotices } from '../app/notices.ts'
import { fromServer } from '../app/server-text.ts'
import { useWrites } from '../app/writes.ts'
import { spellingsOf } from './form.ts'
import { useLatestAnswer } from './latest-answer.ts'
import { useSearch } from './search.ts'

/** The form of a replacement, with a preview that follows it. */
export function useReplacing() {
  const [search, writes] = [useSearch(), useWrites()]
  const form = reactive({
    scope: (search.isAsked ? 'hits' : 'labels') as Replacement['scope']['kind'],
    isRight: false,
    tier: PHONE_TIER as typeof PHONE_TIER | typeof WORD_TIER | string,
    from: '',
    to: '',
  })
  const options = shallowRef<SearchOutputs['search/options']>()
  const preview = shallowRef<ReplacePreview>()
  const isStoring = ref(false)
  const refusal = ref('')
  const { isWaiting, problem, ask } = useLatestAnswer()

  const isOnPhones = computed(
    () => (form.scope === 'hits' ? tierOfHit(search.form.target) : form.tier) === PHONE_TIER,
  )
  const replacement = computed((): Replacement => {
    const phoneSet = options.value?.phoneSet
    const isJamo =
      isOnPhones.value && phoneSet && symbolsOf(phoneSet).some((symbol) => legible(symbol) !== symbol)
    return {
      scope:
        form.scope === 'hits'
          ? { kind: 'hits', query: search.request.query, isRight: form.isRight }
          : { kind: 'labels', tier: form.tier, labels: spellingsOf(form.from) },
      to: isJamo ? typedJamo(form.to) : form.to,
    }
  })
  const canStore = computed(
    () => !isWaiting.value && !isStoring.value && !problem.value && Boolean(preview.value?.count),
  )

  const look = () =>
    ask(
      () => call('search/preview', replacement.value),
      (answer) => (preview.value = answer),
      true,
    )

  /** Whether it was stored. If not, the preview is made anew. */
  async function store(): Promise<boolean> {
    const request = { ...replacement.value, fingerprint: preview.value!.fingerprint }
    isStoring.value = true
    try {
      const { count } = await writes.change(() => call('search/replace', request))
      useNotices().tell(
        t(
          'Replaced {count} label. Undo takes it back. | Replaced {count} labels. One Undo takes them all back.',
          { count },
        ),
      )
      void search.refresh()
      return true
    } catch (error) {
      refusal.value = fromServer(messageOf(error))
      await look()
      return false
    } finally {
      isStoring.value = false
    }
  }

  void call('search/options', {}).then((answer) => (options.value = answer))
  watch(
    () => JSON.stringify(replacement.value),
    () => {
      refusal.value = ''
      return look()
    },
    { immediate: true },
  )

  return {
    form,
    options,
    preview,
    isOnPhones,
    isWaiting,
    isStoring,
    canStore,
    problem: computed(() => problem.value || refusal.value),
    store,
  }
}
