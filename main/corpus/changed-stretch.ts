import { indexAt, phoneItems, type Annotation, type Span } from '../../common/annotation.ts'
import { changedSpan } from '../../common/changed-span.ts'
import { segmentsOf } from '../../common/segments.ts'

/** With fewer phones than this to spare, it is as quick to redo the whole utterance. */
export const LEAST_SPARED_PHONES = 300
/**
 * A change reaches the index rows of the four phones each side, and those rows name four more.
 * Each widening adds three phones, and so does the reader of the stretch.
 */
const WIDENINGS = 3

/**
 * The stretch that holds every index row that can differ between two versions, or undefined for the
 * whole utterance. Rows at its edges lack context, but alike in both versions.
 */
export function stretchToRedo(old: Annotation, annotation: Annotation): Span | undefined {
  if (old.sampleRate !== annotation.sampleRate || old.sampleCount !== annotation.sampleCount) return undefined
  const phones = phoneItems(annotation)
  let span = changedSpan(old, annotation)
  const changedCount = indexAt(phones, span.endSample) - indexAt(phones, span.startSample)
  if (phones.length - changedCount < LEAST_SPARED_PHONES) return undefined
  for (let round = 0; round < WIDENINGS; round++) {
    const segments = segmentsOf(annotation, span)
    span = { startSample: segments[0]!.startSample, endSample: segments.at(-1)!.startSample }
  }
  return span
}
