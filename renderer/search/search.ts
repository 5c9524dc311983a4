import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import type { Annotation } from '../../common/annotation.ts'
import { call } from '../app/api.ts'
import { useWrites } from '../app/writes.ts'
import { useEditor } from '../editor/editor.ts'
import { followEdits, type ListedHit } from './follow-edits.ts'
import { blankForm, isBlank, queryOf, type Form } from './form.ts'
import { useLatestAnswer } from './latest-answer.ts'

const isSamePlace = (a: ListedHit, b?: ListedHit) =>
  a.utteranceId === b?.utteranceId && a.startSample === b.startSample

/** The form and its hits. The list changes only when asked to; its hits follow the edits made to them. */
export const useSearch = defineStore('search', () => {
  const [editor, writes] = [useEditor(), useWrites()]
  const isOpen = ref(false)
  const isSheetShown = ref(false)
  const isReplacing = ref(false)
  const form = reactive(blankForm())
  const hits = shallowRef<ListedHit[]>([])
  /** With the hits that have not been fetched yet. */
  const total = ref(0)
  /** The hit that the user is at, or -1. */
  const current = ref(-1)
  /** Goes up with each new list. */
  const listCount = ref(0)
  /** Whether the project has changed since the search. */
  const isStale = ref(false)
  const { isWaiting: isSearching, problem, ask, answered } = useLatestAnswer()

  const isAsked = computed(() => !isBlank(form))
  const request = computed(() => ({ query: queryOf(form), order: form.order }))

  function followEditor(old?: Annotation): void {
    const { annotation, shownId } = editor
    if (annotation && shownId !== null) hits.value = followEdits(hits.value, shownId, annotation, old)
  }

  function search(isTyped: boolean, keptHit?: ListedHit): Promise<void> {
    return ask(
      async () =>
        isAsked.value ? call('search/find', { ...request.value, known: [] }) : { hits: [], total: 0 },
      (page) => {
        hits.value = page.hits
        total.value = page.total
        current.value = page.hits.findIndex((hit) => isSamePlace(hit, keptHit))
        isStale.value = writes.pending > 0
        listCount.value++
        followEditor()
      },
      isTyped,
    )
  }

  const refresh = () => search(false, hits.value[current.value])

  async function fetchMore(): Promise<void> {
    if (isSearching.value) return answered()
    if (hits.value.length >= total.value) return
    const known = hits.value.map((hit): [number, number] => [hit.utteranceId, hit.startSample])
    await ask(
      () => call('search/find', { ...request.value, known }),
      (page) => {
        total.value = hits.value.length + page.total
        hits.value = [...hits.value, ...page.hits]
        followEditor()
      },
    )
  }

  function fill(filled: Partial<Form>): void {
    Object.assign(form, blankForm(), structuredClone(filled))
  }

  watch(
    () => JSON.stringify([isAsked.value, request.value]),
    () => search(true),
  )
  watch(
    () => editor.annotation,
    (_, old) => followEditor(old ?? undefined),
  )
  watch(
    () => [writes.pending, writes.version],
    () => (isStale.value ||= isAsked.value),
    { flush: 'sync' },
  )
  // Until the user is at a hit, a new list disturbs nothing.
  watch([() => writes.version, isOpen], () => isOpen.value && isStale.value && current.value < 0 && refresh())

  return {
    ...{ isOpen, isSheetShown, isReplacing, form, isAsked, request, fill },
    ...{ hits, total, current, listCount, isStale, isSearching, problem, refresh, fetchMore, answered },
  }
})
