import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef } from 'vue'
import type { Prompt, SpeakOutputs } from '../../../common/api/speak.ts'
import { call } from '../../app/api.ts'
import { latestOnly } from '../../app/timing.ts'
import { useVoices } from '../voices.ts'
import { looksLikePho } from './rules.ts'

export type TypedKind = Exclude<Prompt['kind'], 'utterance'>

/** What is to be said. Each kind keeps its own text. */
export const usePrompt = defineStore('prompt', () => {
  const kind = ref<Prompt['kind']>(useVoices().chosen?.facts?.readsKorean === false ? 'phones' : 'text')
  const texts = reactive<Record<TypedKind, string>>({ text: '', phones: '', pho: '' })
  const stem = ref('')
  const barsOwnUnits = ref(true)
  const imposes = ref(false)
  /** Of the chosen voice. */
  const utterances = shallowRef<SpeakOutputs['speak/utterances']>([])
  const phones = shallowRef<string[]>([])
  const begin = latestOnly()

  /** Nothing while it is blank. */
  const current = computed((): Prompt | undefined => {
    if (kind.value === 'utterance')
      return stem.value
        ? { kind: 'utterance', stem: stem.value, barsOwnUnits: barsOwnUnits.value }
        : undefined
    return texts[kind.value].trim() ? { kind: kind.value, text: texts[kind.value] } : undefined
  })

  function put(text: string, as: TypedKind = looksLikePho(text) ? 'pho' : 'text'): void {
    kind.value = as
    texts[as] = text
  }

  /** Moves a `.pho` that was pasted into another field to its own. */
  function sortOut(): void {
    const from = kind.value
    if (from === 'utterance' || from === 'pho' || !looksLikePho(texts[from])) return
    put(texts[from], 'pho')
    texts[from] = ''
  }

  async function loadVoice(voice: string): Promise<void> {
    const isLatest = begin()
    const loaded = await Promise.all([call('speak/utterances', { voice }), call('speak/phones', { voice })])
    if (!isLatest()) return
    ;[utterances.value, phones.value] = loaded
    if (!utterances.value.some((utterance) => utterance.stem === stem.value))
      stem.value = utterances.value[0]?.stem ?? ''
  }

  return { kind, texts, stem, barsOwnUnits, imposes, utterances, phones, current, put, sortOut, loadVoice }
})
