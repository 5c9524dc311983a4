import { indexAt, phoneItems, WORD_TIER, type Annotation, type BreakLevel, type Span } from './annotation.ts'
import { roundTo } from './numbers.ts'
import { segmentsOf, type Segment } from './segments.ts'
import { pauseLevel, type ThresholdsMs } from './thresholds.ts'
import { samplesToMs } from './time.ts'

/** The ends of an utterance are full breaks. */
export const EDGE_LEVEL = 4

/** What follows a phone: the next phone, a pause, or the end of the utterance. */
export interface Join {
  phone: Segment
  /** The phone's word, as an index into the word tier. */
  wordIndex: number
  /** Where the phone ends. */
  sample: number
  /** Where the next phone starts; the phone's own end if there is no pause. */
  endSample: number
  pauseMs: number
  isLast: boolean
  isWordEdge: boolean
  handLevel?: BreakLevel
}

/** One join for each phone, in order. With `around`, only for the phones in and near it. */
export function joinsOf(annotation: Annotation, around?: Span): Join[] {
  const items = phoneItems(annotation)
  const segments = segmentsOf(annotation, around)
  const phones = segments.filter((segment) => !segment.isPause)
  const words = wordOfEach(annotation, phones)
  // What follows the last phone of an excerpt is not known.
  const reachesEnd = segments.at(-1)!.lastIndex === items.length - 1
  return (reachesEnd ? phones : phones.slice(0, -1)).map((phone, position) => {
    const next = phones[position + 1]
    const endSample = next?.startSample ?? annotation.sampleCount
    const marked = items
      .slice(phone.firstIndex, next?.firstIndex)
      .findLast((item) => item.breakAfter !== undefined)
    return {
      phone,
      wordIndex: words[position]!,
      sample: phone.endSample,
      endSample,
      // A tenth of a millisecond hides the rounding to samples, so 100 ms is 100 at any rate.
      pauseMs: roundTo(samplesToMs(endSample - phone.endSample, annotation.sampleRate), 1),
      isLast: !next,
      isWordEdge: words[position] !== words[position + 1],
      handLevel: marked?.breakAfter,
    }
  })
}

/** Goes by the phone's centre, so a word edge that is slightly off still counts. */
function wordOfEach(annotation: Annotation, phones: Segment[]): number[] {
  const words = annotation.tiers[WORD_TIER]!.items
  return phones.map(({ startSample, endSample }) => indexAt(words, (startSample + endSample) / 2))
}

export function automaticLevel(join: Join, thresholdsMs: ThresholdsMs): BreakLevel {
  if (join.isLast) return EDGE_LEVEL
  if (join.pauseMs > 0) return pauseLevel(join.pauseMs, thresholdsMs)
  return join.isWordEdge ? 1 : 0
}

export function levelOf(join: Join, thresholdsMs: ThresholdsMs): BreakLevel {
  return join.handLevel ?? automaticLevel(join, thresholdsMs)
}

/** The middle of the pause, or the boundary where there is none. */
export function joinSample(join: Join): number {
  return Math.round((join.sample + join.endSample) / 2)
}

/** The join whose pause holds `sample`, or else the closest. */
export function joinNear(joins: Join[], sample: number): Join | undefined {
  const at = indexAt(joins, sample)
  const [before, after] = [joins[at], joins[at + 1]]
  return after && (!before || after.sample - sample < sample - before.endSample) ? after : before
}
