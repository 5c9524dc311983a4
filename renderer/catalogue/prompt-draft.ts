import { computed, reactive, ref, shallowRef, watch } from 'vue'
import type { TriedPrompt } from '../../common/api/catalogue.ts'
import { diphoneKey } from '../../common/catalogue.ts'
import { messageOf } from '../../common/errors.ts'
import { call } from '../app/api.ts'
import { oneAtATime } from '../app/timing.ts'
import { useCatalogue } from './catalogue.ts'

/** The diphone in the form, which is pronounced at each key. */
export function usePromptDraft() {
  const catalogue = useCatalogue()
  const opened = catalogue.find(catalogue.openKey)
  const typed = reactive({
    left: opened?.left ?? '',
    right: opened?.right ?? '',
    prompt: opened?.prompt ?? '',
  })
  const tried = shallowRef<TriedPrompt | null>(null)
  /** Why the two symbols are no diphone, in the server's words. */
  const refusal = ref('')

  const draft = computed(() => ({ left: typed.left.trim(), right: typed.right.trim(), prompt: typed.prompt }))
  const entry = computed(() => catalogue.find(diphoneKey(draft.value)))
  const isListed = computed(() => !!entry.value && catalogue.state!.entries.includes(entry.value))
  const canSave = computed(() => !!tried.value && !(isListed.value && entry.value!.prompt === typed.prompt))

  async function check(): Promise<void> {
    const { left, right } = draft.value
    try {
      tried.value = left && right ? await call('catalogue/try', draft.value) : null
      refusal.value = ''
    } catch (error) {
      tried.value = null
      refusal.value = messageOf(error)
    }
  }

  async function save(): Promise<void> {
    if (!canSave.value) return
    const stored = draft.value
    await catalogue.edit(stored)
    if (catalogue.openKey !== '') return
    await catalogue.load()
    catalogue.openKey = diphoneKey(stored)
  }

  async function remove(): Promise<void> {
    await catalogue.edit({ ...draft.value, prompt: null })
    catalogue.openKey = null
  }

  watch(draft, oneAtATime(check), { immediate: true })
  // A new pair takes the word that its frame gives, and an undo or an import is followed, unless something was typed.
  watch(
    () => entry.value?.prompt ?? tried.value?.suggestion ?? '',
    (prompt, before) => {
      if (typed.prompt === before) typed.prompt = prompt
    },
  )

  return { isNew: !opened, typed, tried, refusal, entry, isListed, canSave, save, remove }
}
