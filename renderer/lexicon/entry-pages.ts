import { computed, shallowRef, watch } from 'vue'
import type { LexiconEntry } from '../../common/lexicon.ts'
import { call } from '../app/api.ts'
import { useWrites } from '../app/writes.ts'
import { useLatestAnswer } from '../search/latest-answer.ts'

const PAGE_ENTRIES = 100
/** Dragging the scroll bar passes many pages that nobody reads. */
const SCROLLING_MS = 30

interface Listing {
  query: string
  total: number
  pages: ReadonlyMap<number, LexiconEntry[]>
}

/** The entries that match a query, fetched as they come into view, since there may be hundreds of thousands. */
export function useEntryPages(query: () => string) {
  const writes = useWrites()
  const { ask } = useLatestAnswer()
  const listing = shallowRef<Listing | null>(null)
  /** Those of the rows that were drawn last. */
  let wanted: number[] = []
  let timer: number | undefined

  async function fetchPages(text: string, numbers: number[]) {
    const fetched = await Promise.all(
      numbers.map((page) =>
        call('lexicon/list', { query: text, offset: page * PAGE_ENTRIES, count: PAGE_ENTRIES }),
      ),
    )
    const pages = new Map(fetched.map(({ entries }, at) => [numbers[at]!, entries]))
    return { query: text, total: fetched[0]!.total, pages }
  }

  function load(isTyped = false): Promise<void> {
    const isSameList = listing.value?.query === query() && wanted.length > 0
    return ask(
      () => fetchPages(query(), isSameList ? wanted : [0]),
      (fetched) => (listing.value = fetched),
      isTyped,
    )
  }

  /** Undefined until its page has come. */
  function entryAt(index: number): LexiconEntry | undefined {
    const page = Math.floor(index / PAGE_ENTRIES)
    const entries = listing.value?.pages.get(page)
    // A view is shorter than two pages, so it lies within these.
    wanted = [page - 2, page - 1, page, page + 1].filter((near) => near >= 0)
    if (!entries) {
      clearTimeout(timer)
      timer = window.setTimeout(load, SCROLLING_MS)
    }
    return entries?.[index % PAGE_ENTRIES]
  }

  watch(query, () => load(true))
  watch(
    () => writes.version,
    () => load(),
    { immediate: true },
  )

  const total = computed(() => listing.value?.total)
  return {
    listedQuery: computed(() => listing.value?.query),
    total,
    places: computed(() => Array<undefined>(total.value ?? 0)),
    entryAt,
  }
}
