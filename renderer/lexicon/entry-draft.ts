import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { messageOf, UserError } from '../../common/errors.ts'
import { draftEntry, type LexiconEntry } from '../../common/lexicon.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { legible, typedJamo } from '../app/jamo.ts'
import { useNotices } from '../app/notices.ts'
import { latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import { typedWords } from '../phones/typed-symbols.ts'

/** The entry in the form. */
export const useEntryDraft = defineStore('entry-draft', () => {
  const writes = useWrites()
  /** Tells one opening of the form from the next. It is 0 while the form is closed. */
  const opening = ref(0)
  let openings = 0
  /** Null for a new entry. */
  const stored = shallowRef<LexiconEntry | null>(null)
  /** The word of a text that led to it. */
  const openedFor = ref('')
  const spelling = ref('')
  const typed = ref([''])
  /** Why it was not stored, in the server's words. */
  const refusal = ref('')
  const begin = latestOnly()

  /** Lone jamo are shown and typed as ordinary letters. A phone that is left as it was stays what it was. */
  const pronunciations = computed(() => {
    const phones = stored.value?.pronunciations.flatMap(typedWords) ?? []
    const asStored = (word: string) => phones.find((phone) => legible(phone) === word) ?? typedJamo(word)
    return typed.value.map((text) => typedWords(text).map(asStored).join(' '))
  })
  const drafted = computed(() => draftEntry(spelling.value, pronunciations.value))
  const isChanged = computed(() => JSON.stringify(drafted.value) !== JSON.stringify(stored.value))

  function adopt(entry: LexiconEntry | null, newSpelling = ''): void {
    stored.value = entry
    spelling.value = entry?.spelling ?? newSpelling
    typed.value = entry?.pronunciations.map(legible) ?? ['']
    refusal.value = ''
  }

  function show(entry: LexiconEntry | null, newSpelling: string, word = ''): void {
    adopt(entry, newSpelling)
    openedFor.value = word
    opening.value = ++openings
  }

  const close = (): void => void (opening.value = 0)

  /** Stores what was typed, as going elsewhere stores a note. False if it is refused, and so must stay in the form. */
  async function leave(): Promise<boolean> {
    await writes.settled()
    const isBlank = !stored.value && typed.value.every((text) => text.trim() === '')
    if (!opening.value || !isChanged.value || isBlank) return true
    if (!(await save())) return false
    useNotices().tell(t('“{spelling}” was stored. Undo takes it back.', { spelling: stored.value!.spelling }))
    return true
  }

  async function open(entry: LexiconEntry | null, newSpelling = ''): Promise<void> {
    const isLatest = begin()
    const isOpenAlready = opening.value > 0 && entry !== null && entry.spelling === stored.value?.spelling
    if (!isOpenAlready && (await leave()) && isLatest()) show(entry, newSpelling)
  }

  async function openWord(word: string): Promise<void> {
    const isLatest = begin()
    if (!(await leave())) return
    const found = await call('lexicon/find', { word })
    if (isLatest()) show(found.entry, found.spelling, word)
  }

  /** Follows an undo, an import or another window, unless something has been typed. */
  async function refresh(): Promise<void> {
    const before = stored.value
    if (!before || !opening.value) return
    const { entry } = await call('lexicon/find', { word: before.spelling })
    if (stored.value !== before || isChanged.value) return
    if (entry?.spelling === before.spelling) adopt(entry)
    else close()
  }

  async function save(): Promise<boolean> {
    const entry = drafted.value
    try {
      if (typeof entry === 'string') throw new UserError(entry)
      const [request, openedAs] = [{ ...entry, replaced: stored.value?.spelling }, opening.value]
      await writes.change(() => call('lexicon/save', request))
      if (opening.value !== openedAs) return false
      stored.value = entry
      if (!isChanged.value) adopt(entry)
      return true
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      refusal.value = messageOf(error)
      return false
    }
  }

  async function remove(): Promise<void> {
    const deleted = stored.value!.spelling
    close()
    await writes.change(() => call('lexicon/delete', { spelling: deleted }))
    useNotices().tell(t('“{spelling}” was deleted. Undo brings it back.', { spelling: deleted }))
  }

  return {
    ...{ opening, stored, openedFor, spelling, typed, refusal, pronunciations, isChanged },
    ...{ open, openWord, leave, close, refresh, save, remove },
  }
})
