import { computed, shallowReactive, shallowRef, type Ref } from 'vue'
import type { UtteranceRow } from '../../common/api/outputs.ts'
import { mapped } from './mapped.ts'
import { NO_FILTER, queryWords, rowFilter, searchTextOf, type Filter } from './utterance-filter.ts'
import { inNameOrder, orderOf, ranksOf, SORT_VALUES, type SortKey } from './utterance-order.ts'

export interface Listing extends Filter {
  sortKey: SortKey
  isDescending: boolean
}

/** Where each position stands in `positions`, or -1. */
function placesIn(positions: number[], length: number): Int32Array {
  const places = new Int32Array(length).fill(-1)
  for (let place = 0; place < positions.length; place++) places[positions[place]!] = place
  return places
}

const isSameRow = (a: UtteranceRow, b: UtteranceRow) =>
  (Object.keys(a) as (keyof UtteranceRow)[]).every((field) => a[field] === b[field])

/** The corpus, sorted and filtered. A row's position is its place in `rows`, which are in name order. */
export function useUtteranceList() {
  const rows = shallowRef<UtteranceRow[]>([])
  const positionOf = shallowRef(new Map<number | null, number>())
  const listing = shallowReactive<Listing>({ ...NO_FILTER, sortKey: 'stem', isDescending: false })

  const texts = mapped(rows, () => (row) => row.text)
  const textRanks = computed(() => ranksOf(texts.value))
  const column = mapped(rows, () => {
    if (listing.sortKey !== 'text') return SORT_VALUES[listing.sortKey]
    const ranks = textRanks.value
    return (_, position) => ranks[position]!
  })
  const order = computed(() => orderOf(column.value, listing.isDescending))
  const placeInOrder = computed(() => placesIn(order.value, order.value.length))

  const searchTexts = mapped(rows, () => searchTextOf)
  const hasWords = mapped(searchTexts, () => {
    const words = queryWords(listing.query)
    return (text) => {
      for (const word of words) if (!text.includes(word)) return false
      return true
    }
  })
  const passes = mapped(rows, () => rowFilter(listing))
  const passedOrder = computed(() => {
    const isPassed = passes.value
    return order.value.filter((position) => isPassed[position])
  })
  // With no query, the rows are ready from before it was typed.
  const hasQuery = computed(() => queryWords(listing.query).length > 0)
  const foundOrder = computed(() => {
    const isFound = hasWords.value
    return passedOrder.value.filter((position) => isFound[position])
  })
  const [passed, found] = [viewOf(passedOrder), viewOf(foundOrder)]
  const placeInShown = computed(() => (hasQuery.value ? found : passed).places.value)
  const shown = computed(() => (hasQuery.value ? found : passed).rows.value)

  function viewOf(positions: Readonly<Ref<number[]>>) {
    return {
      places: computed(() => placesIn(positions.value, order.value.length)),
      rows: computed(() => {
        const all = rows.value
        return positions.value.map((position) => all[position]!)
      }),
    }
  }

  const rowOf = (id: number | null): UtteranceRow | undefined => rows.value[positionOf.value.get(id) ?? -1]
  const shownIndexOf = (id: number | null): number => placeInShown.value[positionOf.value.get(id) ?? -1] ?? -1

  /** The next row that the filter shows. `id` itself may have just dropped out of it, by being marked done. */
  function neighbour(id: number | null, step: 1 | -1): UtteranceRow | undefined {
    const [positions, places] = [order.value, placeInShown.value]
    const from = placeInOrder.value[positionOf.value.get(id) ?? -1] ?? -1
    for (let at = from + step; at >= 0 && at < positions.length; at += step)
      if (places[positions[at]!]! >= 0) return rows.value[positions[at]!]
  }

  function replaceAll(all: UtteranceRow[]): void {
    const sorted = inNameOrder(all)
    positionOf.value = new Map(sorted.map(({ id }, position) => [id, position]))
    rows.value = sorted
  }

  function merge(changed: UtteranceRow[]): void {
    const [known, added] = [changed.filter(({ id }) => rowOf(id)), changed.filter(({ id }) => !rowOf(id))]
    // Most edits leave the row as it was.
    if (added.length === 0 && known.every((row) => isSameRow(row, rowOf(row.id)!))) return
    const merged = rows.value.concat(added)
    for (const row of known) merged[positionOf.value.get(row.id)!] = row
    if (added.length > 0) replaceAll(merged)
    else rows.value = merged
  }

  return { rows, listing, shown, rowOf, shownIndexOf, neighbour, replaceAll, merge }
}
