import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import type { LexiconState, MissingWord } from '../../common/api/lexicon.ts'
import { call } from '../app/api.ts'
import { useStudio } from '../app/studio.ts'
import { latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useEntryDraft } from './entry-draft.ts'

export const useLexicon = defineStore('lexicon', () => {
  const part = ref<'entries' | 'missing'>('entries')
  const query = ref('')
  const sentence = ref('')
  const state = shallowRef<LexiconState | null>(null)
  /** Null until the corpus has been gone through. */
  const missing = shallowRef<MissingWord[] | null>(null)
  const begin = latestOnly()

  async function load(): Promise<void> {
    const isLatest = begin()
    await useWrites().settled()
    const fetched = await call('lexicon/state', {})
    if (!isLatest()) return
    state.value = fetched
    const words = await call('lexicon/missing', {})
    if (isLatest()) missing.value = words
  }

  function show(wanted = part.value): void {
    useStudio().workspace = 'Corpus'
    useCorpus().view = 'lexicon'
    part.value = wanted
  }

  /** Opens the entry that says a word of a text, or starts one. */
  async function showWord(word: string): Promise<void> {
    await useEntryDraft().openWord(word)
    show()
  }

  /** Stores the open entry. If it was for a missing word, the next one is opened. */
  async function saveAndGoOn(): Promise<void> {
    const draft = useEntryDraft()
    const words = part.value === 'missing' ? (missing.value ?? []) : []
    const index = words.findIndex(({ word }) => word === draft.openedFor)
    if (!(await draft.save()) || index < 0) return
    const next = words[index + 1]
    if (next) await draft.openWord(next.word)
  }

  return { part, query, sentence, state, missing, load, show, showWord, saveAndGoOn }
})
