import { phoneItems, type Annotation, type Span } from './annotation.ts'
import { clamp } from './numbers.ts'
import { classOf, type PhoneSet } from './phone-set.ts'
import { segmentsOf, type Segment } from './segments.ts'
import { msToSamples } from './time.ts'

/** How far into a pause its diphones reach. */
export const PAUSE_MARK_MS = 50
/** A stop's closure comes first and its burst last, so the cut lies early. */
const CLOSURE_SHARE = 1 / 3

/** A place where diphones are cut. */
export interface MidPoint {
  sample: number
  segment: Segment
  /** The item and field of the phone tier that hold it once a person places it. */
  index: number
  mark: 'midSample' | 'leadSample'
  isPlaced: boolean
}

export interface Diphone {
  left: MidPoint
  right: MidPoint
  boundarySample: number
}

/** A mark stays strictly inside its segment wherever there is room. */
export function insideSegment({ startSample, endSample }: Span, sample: number): number {
  return clamp(Math.round(sample), startSample + 1, endSample - 1)
}

type Stretch = Span & Pick<Segment, 'symbol' | 'isPause'>

function defaultSample(segment: Stretch, mark: MidPoint['mark'], phoneSet: PhoneSet, sampleRate: number) {
  const length = segment.endSample - segment.startSample
  if (segment.isPause) {
    const reach = Math.min(msToSamples(PAUSE_MARK_MS, sampleRate), length / 2)
    return mark === 'midSample' ? segment.startSample + reach : segment.endSample - reach
  }
  const phoneClass = classOf(phoneSet, segment.symbol)
  const hasClosure = phoneClass === 'stop' || phoneClass === 'affricate'
  return segment.startSample + length * (hasClosure ? CLOSURE_SHARE : 1 / 2)
}

/** Where a mark lies until a person places it. */
export function defaultMark(
  segment: Stretch,
  mark: MidPoint['mark'],
  phoneSet: PhoneSet,
  sampleRate: number,
): number {
  return insideSegment(segment, defaultSample(segment, mark, phoneSet, sampleRate))
}

/** One for each phone, and one for each side of a pause that faces speech. With `around`, only in and near it. */
export function midPointsOf(annotation: Annotation, phoneSet: PhoneSet, around?: Span): MidPoint[] {
  const items = phoneItems(annotation)
  const midPoint = (segment: Segment, mark: MidPoint['mark']): MidPoint => {
    const index = mark === 'midSample' ? segment.firstIndex : segment.lastIndex
    const placed = items[index]![mark]
    const sample = placed ?? defaultSample(segment, mark, phoneSet, annotation.sampleRate)
    return { sample: insideSegment(segment, sample), segment, index, mark, isPlaced: placed !== undefined }
  }
  return segmentsOf(annotation, around).flatMap((segment) => {
    const points: MidPoint[] = []
    if (!segment.isPause || segment.startSample > 0) points.push(midPoint(segment, 'midSample'))
    if (segment.isPause && segment.endSample < annotation.sampleCount)
      points.push(midPoint(segment, 'leadSample'))
    return points
  })
}

export function diphonesOf(midPoints: MidPoint[]): Diphone[] {
  return midPoints.flatMap((right, position) => {
    const left = midPoints[position - 1]
    if (!left || left.segment === right.segment) return []
    return [{ left, right, boundarySample: right.segment.startSample }]
  })
}
