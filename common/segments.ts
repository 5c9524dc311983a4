import { indexAt, phoneItems, type Annotation, type Item, type Span } from './annotation.ts'
import { isPause, PAUSE_SYMBOL } from './phone-set.ts'

const MARGIN_PHONES = 3

/** One phone, or one pause made of all the silences that neighbour each other. */
export interface Segment extends Span {
  symbol: string
  isPause: boolean
  /** The items of the phone tier that it is made of. */
  firstIndex: number
  lastIndex: number
}

/** The item of the phone that lies this many phones away, or the tier's end. */
function phonesAway(items: Item[], index: number, step: 1 | -1): number {
  for (let left = MARGIN_PHONES; left > 0 && items[index + step];) {
    index += step
    if (!isPause(items[index]!.label)) left--
  }
  return index
}

/** With `around`, only those that touch it and a margin of phones each side, whatever the recording's length. */
export function segmentsOf(annotation: Annotation, around?: Span): Segment[] {
  const items = phoneItems(annotation)
  const first = around ? phonesAway(items, Math.max(0, indexAt(items, around.startSample)), -1) : 0
  const last = around ? phonesAway(items, Math.max(0, indexAt(items, around.endSample)), 1) : items.length - 1
  const segments: Segment[] = []
  for (let index = first; index <= last; index++) {
    const { sample, label } = items[index]!
    const endSample = items[index + 1]?.sample ?? annotation.sampleCount
    const silent = isPause(label)
    const previous = segments.at(-1)
    if (silent && previous?.isPause) {
      previous.endSample = endSample
      previous.lastIndex = index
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
  }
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
