import { PHONE_TIER, WORD_TIER, type Annotation, type Item, type Span } from './annotation.ts'

/** How many items at the start and at the end are the very same objects. */
function sameEnds(old: Item[], items: Item[]): { head: number; tail: number } {
  const most = Math.min(old.length, items.length)
  let [head, tail] = [0, 0]
  while (head < most && old[head] === items[head]) head++
  while (head + tail < most && old[old.length - 1 - tail] === items[items.length - 1 - tail]) tail++
  return { head, tail }
}

/**
 * Where the phones and words of two versions may differ, from the last shared item to the next.
 * An edit keeps the items that it does not change, so they are compared by identity.
 */
export function changedSpan(old: Annotation, annotation: Annotation): Span {
  const edges = [PHONE_TIER, WORD_TIER].flatMap((tier) => {
    const [before, items] = [old.tiers[tier]!.items, annotation.tiers[tier]!.items]
    if (before === items) return []
    const { head, tail } = sameEnds(before, items)
    return [items[head - 1]?.sample ?? 0, items[items.length - tail]?.sample ?? annotation.sampleCount]
  })
  if (edges.length === 0) return { startSample: 0, endSample: 0 }
  return { startSample: Math.min(...edges), endSample: Math.max(...edges) }
}
