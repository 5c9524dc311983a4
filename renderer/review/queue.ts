import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { QueueEntry, QueueFilter, QueuePage, QueueSummary } from '../../common/api/review.ts'
import { isReviewed, outcomeOf } from '../../common/review-outcome.ts'
import { call } from '../app/api.ts'
import { choice } from '../app/preferences.ts'
import { useWrites } from '../app/writes.ts'
import { useEditor } from '../editor/editor.ts'
import { useLatestAnswer } from '../search/latest-answer.ts'
import { isOpen as isOpenEntry, reopenedIn, withOutcomes } from './listing.ts'

const PAGE = 50

export const TOLERANCES_MS = [5, 10, 20, 40]
export const toleranceMs = choice('review.toleranceMs', TOLERANCES_MS, 20)

/** The queue as it is listed. Rows keep their places; what the review has taught orders only those out of sight. */
export const useQueue = defineStore('queue', () => {
  const [editor, writes] = [useEditor(), useWrites()]
  const isOpen = ref(false)
  const showsFaults = ref(false)
  const filter = ref<QueueFilter>('open')
  /** Null if the corpus has never been checked, and undefined until that is known. */
  const summary = shallowRef<QueueSummary | null>()
  const rows = shallowRef<QueueEntry[]>([])
  const currentId = ref<number>()
  /** The entry that an Undo has opened again. */
  const reopened = shallowRef<QueueEntry>()
  /** So many rows after the current one stay where they are: as many as the list has room to show. */
  const heldRows = ref(PAGE)
  /** Goes up with each new list. */
  const listCount = ref(0)
  const { problem, ask, answered } = useLatestAnswer()
  /** What the next answer must bring besides the outcomes. It outlives a question that a later one replaces. */
  let wanted: 'list' | 'tail' | 'more' | undefined

  const position = computed(() => rows.value.findIndex(({ id }) => id === currentId.value))
  /** The editor's labels are ahead of the server's answer. */
  const current = computed(() => {
    const entry = rows.value[position.value]
    if (!entry || entry.utteranceId !== editor.shownId) return entry
    const outcome = outcomeOf(entry, editor.annotation!)
    // Only the server's log knows of an old deletion, and whether a new label is a person's.
    const isServerRight =
      outcome.state === 'lapsed'
        ? entry.outcome.state === 'deleted'
        : outcome.state === 'relabelled' && isReviewed(entry.outcome)
    return isServerRight ? entry : { ...entry, outcome }
  })
  const isToVisit = (entry: QueueEntry) => filter.value === 'corrected' || isOpenEntry(entry)
  const ahead = computed(() => rows.value.slice(position.value + 1).filter(isToVisit))
  const hasMore = computed(
    () => rows.value.filter(isToVisit).length < (summary.value?.counts[filter.value] ?? 0),
  )

  async function question() {
    const keptCount =
      wanted === 'list' ? 0 : wanted === 'tail' ? position.value + 1 + heldRows.value : Infinity
    const listedIds = rows.value.slice(0, keptCount).map(({ id }) => id)
    const request = {
      filter: filter.value,
      toleranceMs: toleranceMs.value,
      listedIds,
      count: wanted ? PAGE : 0,
    }
    return { listedIds, page: await call('review/queue', request) }
  }

  function adoptRows(listedIds: number[], { outcomes, more }: QueuePage): void {
    const followed = withOutcomes(rows.value, listedIds, outcomes)
    const listed = new Set(listedIds)
    if (wanted === 'list') {
      rows.value = more
      currentId.value = undefined
      listCount.value++
      return
    }
    reopened.value = reopenedIn(rows.value, followed) ?? reopened.value
    // The user may have gone, meanwhile, to a row that was to be replaced.
    const isCurrentKept = currentId.value === undefined || listed.has(currentId.value)
    rows.value =
      wanted && isCurrentKept ? [...followed.filter(({ id }) => listed.has(id)), ...more] : followed
  }

  function adopt({ listedIds, page }: Awaited<ReturnType<typeof question>>): void {
    const isNewCheck = page?.summary.id !== summary.value?.id
    summary.value = page && page.summary
    if (page && isNewCheck && wanted !== 'list') return void refresh('list')
    if (page) adoptRows(listedIds, page)
    wanted = undefined
  }

  function refresh(want?: typeof wanted, isHurried = true): Promise<void> {
    if (wanted !== 'list') wanted = want ?? wanted
    void ask(question, adopt, !isHurried)
    return answered()
  }

  /** An entry that is not listed goes in before the current one, so that going on leads back. */
  function goTo(entry: QueueEntry): void {
    if (!rows.value.some(({ id }) => id === entry.id))
      rows.value = rows.value.toSpliced(Math.max(0, position.value), 0, entry)
    currentId.value = entry.id
  }

  watch(
    () => [writes.pending, writes.version, toleranceMs.value],
    () => isOpen.value && refresh(undefined, false),
  )

  return {
    ...{ isOpen, showsFaults, filter, summary, problem, rows, heldRows, listCount, hasMore },
    ...{ currentId, position, current, ahead, reopened, isToVisit, refresh, answered, goTo },
  }
})
