import type { Item, Tier } from '../../../common/annotation.ts'
import { UserError } from '../../../common/errors.ts'
import { clamp } from '../../../common/numbers.ts'
import { isPause } from '../../../common/phone-set.ts'
import { secondsToSample } from '../../../common/time.ts'
import type { LabelItem, LabelTier } from '../../labels/types.ts'

/** Aligners round the last frame up. Labels that run on for longer belong to other audio. */
export const MAX_OVERSHOOT_SECONDS = 0.1
/** A CTM file rounds starts and lengths apart, to hundredths. */
export const MAX_OVERLAP_SECONDS = 0.0101
/** Gaps and overlaps this small come from rounding in the file, and need no note. */
const ROUNDING_SECONDS = 0.0011

export interface Extent {
  sampleRate: number
  sampleCount: number
}

export type Note = (message: string) => void

export const secondsOf = ({ sampleCount, sampleRate }: Extent): number => sampleCount / sampleRate

export const shown = (seconds: number): string =>
  `${seconds > 0 && seconds < 0.01 ? seconds.toPrecision(2) : seconds.toFixed(3)} s`

/** Turns a tier into samples of one recording, and trims it to that. */
export function fitTier(tier: LabelTier, extent: Extent, note: Note): Tier {
  checkEnds(tier, extent, note)
  const items = tier.kind === 'point' ? fitPoints(tier, extent, note) : fitIntervals(tier, extent, note)
  return { name: tier.name, kind: tier.kind, items }
}

function checkEnds({ items }: LabelTier, extent: Extent, note: Note): void {
  const early = items.find(({ start, label }) => start < -MAX_OVERSHOOT_SECONDS && label.trim() !== '')
  if (early)
    throw new UserError(`"${early.label}" starts at ${shown(early.start)}, before the recording does.`)
  const isCut = ({ end, label }: LabelItem) =>
    end > secondsOf(extent) + (label.trim() === '' ? MAX_OVERSHOOT_SECONDS : ROUNDING_SECONDS)
  if (items.some(isCut)) note('The labels run past the end of the recording, and were trimmed to it.')
}

function toSample(seconds: number, { sampleRate, sampleCount }: Extent): number {
  return clamp(secondsToSample(seconds, sampleRate), 0, sampleCount)
}

function fitPoints(tier: LabelTier, extent: Extent, note: Note): Item[] {
  const items: Item[] = []
  for (const { start, label } of tier.items.toSorted((a, b) => a.start - b.start)) {
    const [sample, last] = [toSample(start, extent), items.at(-1)]
    if (last?.sample === sample) {
      last.label += ` ${label}`
      note(`Points at the same time in tier "${tier.name}" were joined.`)
    } else items.push({ sample, label })
  }
  return items
}

function fitIntervals(tier: LabelTier, extent: Extent, note: Note): Item[] {
  const items: Item[] = []
  const roundingSamples = ROUNDING_SECONDS * extent.sampleRate
  let reachedSample = 0
  tier.items.forEach((item, position) => {
    checkOrder(tier.name, item, tier.items[position - 1], note)
    const label = item.label.trim()
    const [givenSample, endSample] = [toSample(item.start, extent), toSample(item.end, extent)]
    const sample = givenSample > reachedSample + roundingSamples ? givenSample : reachedSample
    if (endSample <= Math.max(sample, givenSample)) {
      if (!isPause(label)) note(`"${label}" has no length inside the recording, and was left out.`)
      return
    }
    if (sample > reachedSample) items.push({ sample: reachedSample, label: '' })
    items.push({ sample, label })
    reachedSample = endSample
  })
  const hasTail = reachedSample + roundingSamples < extent.sampleCount && items.at(-1)?.label !== ''
  if (hasTail || items.length === 0) items.push({ sample: reachedSample, label: '' })
  return items
}

function checkOrder(tierName: string, item: LabelItem, previous: LabelItem | undefined, note: Note): void {
  const place = () => `In tier "${tierName}", "${item.label}" starts at ${shown(item.start)}`
  if (item.end < item.start)
    throw new UserError(`${place()} and ends before that, at ${shown(item.end)}. Correct its times.`)
  if (!previous || item.start >= previous.end - ROUNDING_SECONDS) return
  if (item.start < previous.end - MAX_OVERLAP_SECONDS) {
    throw new UserError(
      `${place()}, before "${previous.label}" ends at ${shown(previous.end)}. Labels may not overlap.`,
    )
  }
  note('Labels that overlap by up to 10 ms start where the one before ends.')
}
