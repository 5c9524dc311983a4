import type { Item, Tier } from '../../../common/annotation.ts'
import { UserError } from '../../../common/errors.ts'
import { clamp } from '../../../common/numbers.ts'
import { isPause } from '../../../common/phone-set.ts'
import { secondsToSample } from '../../../common/time.ts'
import type { LabelItem, LabelTier } from '../../labels/types.ts'

/** Aligners round the last frame up. Labels that run on for longer belong to other audio. */
const MAX_OVERSHOOT_SECONDS = 0.1
/** Gaps and overlaps this small come from rounding in the file. */
const ROUNDING_SECONDS = 0.0005
/** Phones that end this early in the recording are in another unit of time. */
const WRONG_UNIT_SHARE = 0.02
const SHORT_LABELS_SHARE = 0.75

export interface Extent {
  sampleRate: number
  sampleCount: number
}

type Note = (message: string) => void

const shown = (seconds: number) => `${seconds.toFixed(3)} s`

/** Turns a file's tier into samples of one recording, or throws if it cannot belong to it. */
export function fitTier(tier: LabelTier, extent: Extent, note: Note): Tier {
  checkOvershoot(tier, extent, note)
  const items = tier.kind === 'point' ? fitPoints(tier, extent, note) : fitIntervals(tier, extent, note)
  return { name: tier.name, kind: tier.kind, items }
}

/** Phone labels, unlike other tiers, are expected to reach the end of their recording. */
export function checkCoverage({ items }: LabelTier, extent: Extent, note: Note): void {
  const seconds = extent.sampleCount / extent.sampleRate
  const end = items.at(-1)?.end ?? seconds
  if (end < WRONG_UNIT_SHARE * seconds && end < MAX_OVERSHOOT_SECONDS) {
    throw new UserError(
      `The labels end at ${end.toPrecision(2)} s, but the recording lasts ${shown(seconds)}. ` +
        'Their times seem to be in another unit: HTK labels count in 100 ns.',
    )
  }
  if (end < SHORT_LABELS_SHARE * seconds) {
    note(
      `The labels end at ${shown(end)} of ${shown(seconds)}. Check that they were made for this recording and its rate.`,
    )
  }
}

function checkOvershoot({ items }: LabelTier, extent: Extent, note: Note): void {
  const seconds = extent.sampleCount / extent.sampleRate
  const labelled = items.filter((item) => item.label.trim() !== '')
  const end = labelled.reduce((latest, item) => Math.max(latest, item.end), 0)
  if (end > seconds + MAX_OVERSHOOT_SECONDS) {
    throw new UserError(
      `The labels run to ${shown(end)}, but the recording ends at ${shown(seconds)}. ` +
        'They were made for another recording, or for another sampling rate.',
    )
  }
  const early = labelled.find((item) => item.start < -MAX_OVERSHOOT_SECONDS)
  if (early)
    throw new UserError(`"${early.label}" starts at ${shown(early.start)}, before the recording does.`)
  const isCut = end > seconds + ROUNDING_SECONDS
  if (isCut || (items.at(-1)?.end ?? 0) > seconds + MAX_OVERSHOOT_SECONDS) {
    note('The labels run past the end of the recording, and were trimmed to it.')
  }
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
    checkOrder(tier.name, item, tier.items[position - 1])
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

function checkOrder(tierName: string, item: LabelItem, previous: LabelItem | undefined): void {
  const place = () => `In tier "${tierName}", "${item.label}" starts at ${shown(item.start)}`
  if (item.end < item.start)
    throw new UserError(`${place()} and ends before that, at ${shown(item.end)}. Correct its times.`)
  if (previous && item.start < previous.end - ROUNDING_SECONDS) {
    throw new UserError(
      `${place()}, before "${previous.label}" ends at ${shown(previous.end)}. Labels may not overlap.`,
    )
  }
}
