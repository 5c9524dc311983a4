// Break levels and mid-points as point tiers, so that a TextGrid carries them out and back in.
import { indexAt, PHONE_TIER, phoneItems } from '../../common/annotation.ts'
import type { Annotation, BreakLevel, Tier } from '../../common/annotation.ts'
import { automaticLevel, joinNear, joinSample, joinsOf, levelOf } from '../../common/joins.ts'
import { midPointsOf } from '../../common/mid-points.ts'
import type { PhoneSet } from '../../common/phone-set.ts'
import { segmentsOf } from '../../common/segments.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'

export const BREAKS = 'breaks'
const MID_POINTS = 'mid-points'
/** Ends the label of a point that a person set. The others are worked out again on import. */
const BY_HAND = '!'

export function isMarkTier({ name, kind, items }: Tier): boolean {
  if (kind !== 'point') return false
  return name === MID_POINTS || (name === BREAKS && items.every((item) => /^[0-4]!?$/.test(item.label)))
}

export function markTiersOf(annotation: Annotation, thresholdsMs: ThresholdsMs, phoneSet: PhoneSet): Tier[] {
  const breaks = joinsOf(annotation)
    .filter((join) => join.handLevel !== undefined || automaticLevel(join, thresholdsMs) > 0)
    .map((join) => ({
      sample: joinSample(join),
      label: `${levelOf(join, thresholdsMs)}${join.handLevel === undefined ? '' : BY_HAND}`,
    }))
  // The two marks of a short pause coincide, and Praat keeps one point for each time.
  const midPoints = midPointsOf(annotation, phoneSet)
    .filter((point, position, all) => point.sample !== all[position - 1]?.sample)
    .map(({ sample, segment, isPlaced }) => ({ sample, label: segment.symbol + (isPlaced ? BY_HAND : '') }))
  return [
    { name: BREAKS, kind: 'point', items: breaks },
    { name: MID_POINTS, kind: 'point', items: midPoints },
  ]
}

/** Puts the decisions that such tiers hold on the phones. */
export function adoptMarkTiers(annotation: Annotation, tiers: Tier[]): Annotation {
  if (tiers.length === 0) return annotation
  const items = phoneItems(annotation).map((item) => ({ ...item }))
  const [breaks = [], midPoints] = [BREAKS, MID_POINTS].map(
    (name) => tiers.find((tier) => tier.name === name)?.items,
  )

  const joins = joinsOf(annotation)
  for (const { sample, label } of breaks) {
    const join = joinNear(joins, sample)
    // With no mid-points the file is not ours, and every level in it is somebody's judgement.
    const isByHand = label.endsWith(BY_HAND) || !midPoints
    if (join && isByHand) items[join.phone.firstIndex]!.breakAfter = Number.parseInt(label) as BreakLevel
  }

  const segments = segmentsOf(annotation).map((segment) => ({ ...segment, sample: segment.startSample }))
  midPoints?.forEach(({ sample, label }, position) => {
    const { symbol, isPause, startSample, firstIndex, lastIndex } = segments[indexAt(segments, sample)]!
    if (!label.endsWith(BY_HAND) || label === symbol) return
    const leadsIn = isPause && (startSample === 0 || (midPoints[position - 1]?.sample ?? -1) >= startSample)
    if (leadsIn) items[lastIndex]!.leadSample = sample
    else items[firstIndex]!.midSample = sample
  })
  return {
    ...annotation,
    tiers: annotation.tiers.with(PHONE_TIER, { ...annotation.tiers[PHONE_TIER]!, items }),
  }
}
