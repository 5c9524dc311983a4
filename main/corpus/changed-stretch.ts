import {
  indexAt,
  PHONE_TIER,
  phoneItems,
  WORD_TIER,
  type Annotation,
  type Item,
  type Span,
} from '../../common/annotation.ts'
import { segmentsOf } from '../../common/segments.ts'

/** With fewer phones than this to spare, it is as quick to redo the whole utterance. */
export const LEAST_SPARED_PHONES = 300
/**
 * A change reaches the index rows of the four phones each side, and those rows name four more.
 * Each widening adds three phones, and so does the reader of the stretch.
 */
const WIDENINGS = 3

/** How many items at the start and at the end are the very same objects. */
function sameEnds(old: Item[], items: Item[]): { head: number; tail: number } {
  const most = Math.min(old.length, items.length)
  let [head, tail] = [0, 0]
  while (head < most && old[head] === items[head]) head++
  while (head + tail < most && old[old.length - 1 - tail] === items[items.length - 1 - tail]) tail++
  return { head, tail }
}

/**
 * The stretch that holds every index row that can differ between two versions, or undefined for the
 * whole utterance. Rows at its edges lack context, but alike in both versions.
 */
export function stretchToRedo(old: Annotation, annotation: Annotation): Span | undefined {
  if (old.sampleRate !== annotation.sampleRate || old.sampleCount !== annotation.sampleCount) return undefined
  const edges = [PHONE_TIER, WORD_TIER].flatMap((tier) => {
    const [before, items] = [old.tiers[tier]!.items, annotation.tiers[tier]!.items]
    if (before === items) return []
    const { head, tail } = sameEnds(before, items)
    return [items[head - 1]?.sample ?? 0, items[items.length - tail]?.sample ?? annotation.sampleCount]
  })
  if (edges.length === 0) edges.push(0)

  const phones = phoneItems(annotation)
  let span = { startSample: Math.min(...edges), endSample: Math.max(...edges) }
  const changedCount = indexAt(phones, span.endSample) - indexAt(phones, span.startSample)
  if (phones.length - changedCount < LEAST_SPARED_PHONES) return undefined
  for (let round = 0; round < WIDENINGS; round++) {
    const segments = segmentsOf(annotation, span)
    span = { startSample: segments[0]!.startSample, endSample: segments.at(-1)!.startSample }
  }
  return span
}
