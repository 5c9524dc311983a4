import { phoneItems, type Annotation, type Span } from './annotation.ts'
import { isPause, PAUSE_SYMBOL } from './phone-set.ts'

/** One phone, or one pause made of all the silences that neighbour each other. */
export interface Segment extends Span {
  symbol: string
  isPause: boolean
  /** The items of the phone tier that it is made of. */
  firstIndex: number
  lastIndex: number
}

export function segmentsOf(annotation: Annotation): Segment[] {
  const items = phoneItems(annotation)
  const segments: Segment[] = []
  items.forEach(({ sample, label }, index) => {
    const endSample = items[index + 1]?.sample ?? annotation.sampleCount
    const silent = isPause(label)
    const last = segments.at(-1)
    if (silent && last?.isPause) {
      last.endSample = endSample
      last.lastIndex = index
    } else {
      const symbol = silent ? PAUSE_SYMBOL : label
      segments.push({
        symbol,
        isPause: silent,
        startSample: sample,
        endSample,
        firstIndex: index,
        lastIndex: index,
      })
    }
  })
  return segments
}

/** The stretches of speech between pauses. */
export function speechSpans(segments: Segment[]): Span[] {
  const spans: Span[] = []
  for (const { isPause, startSample, endSample } of segments) {
    if (isPause) continue
    const last = spans.at(-1)
    if (last?.endSample === startSample) last.endSample = endSample
    else spans.push({ startSample, endSample })
  }
  return spans
}

export const diphoneName = (left: string, right: string): string => `${left} ${right}`
