// Break levels and mid-points as point tiers, so that a TextGrid carries them out and back in.
import { nearestIndex, PHONE_TIER, phoneItems } from '../../common/annotation.ts'
import type { Annotation, BreakLevel, Tier } from '../../common/annotation.ts'
import { automaticLevel, joinSample, joinsOf, levelOf } from '../../common/joins.ts'
import { midPointsOf } from '../../common/mid-points.ts'
import type { PhoneSet } from '../../common/phone-set.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'

const BREAKS = 'breaks'
const MID_POINTS = 'mid-points'

export function isMarkTier({ name, kind, items }: Tier): boolean {
  if (kind !== 'point') return false
  return name === MID_POINTS || (name === BREAKS && items.every((item) => /^[0-4]$/.test(item.label)))
}

export function markTiersOf(annotation: Annotation, thresholdsMs: ThresholdsMs, phoneSet: PhoneSet): Tier[] {
  const breaks = joinsOf(annotation)
    .filter((join) => join.handLevel !== undefined || automaticLevel(join, thresholdsMs) > 0)
    .map((join) => ({ sample: joinSample(join), label: String(levelOf(join, thresholdsMs)) }))
  // The two marks of a short pause coincide, and Praat keeps one point for each time.
  const midPoints = midPointsOf(annotation, phoneSet)
    .filter((point, position, all) => point.sample !== all[position - 1]?.sample)
    .map(({ sample, segment }) => ({ sample, label: segment.symbol }))
  return [
    { name: BREAKS, kind: 'point', items: breaks },
    { name: MID_POINTS, kind: 'point', items: midPoints },
  ]
}

/** A level or mark that differs from the one Madi would work out is somebody's decision, and is kept as one. */
export function adoptMarkTiers(
  annotation: Annotation,
  tiers: Tier[],
  thresholdsMs: ThresholdsMs,
  phoneSet: PhoneSet,
): Annotation {
  const items = phoneItems(annotation).map((item) => ({ ...item }))
  const pointsOf = (name: string) => tiers.find((tier) => tier.name === name)?.items ?? []

  const joins = joinsOf(annotation).map((join) => ({ ...join, sample: joinSample(join) }))
  for (const { sample, label } of pointsOf(BREAKS)) {
    const join = joins[nearestIndex(joins, sample)]
    const level = Number(label) as BreakLevel
    if (join && level !== automaticLevel(join, thresholdsMs)) items[join.phone.firstIndex]!.breakAfter = level
  }

  const given = pointsOf(MID_POINTS)
  for (const { sample, segment, index, mark } of midPointsOf(annotation, phoneSet)) {
    const inside = given.filter(
      (point) => point.sample > segment.startSample && point.sample < segment.endSample,
    )
    const point = inside.at(mark === 'midSample' ? 0 : -1)
    if (point && point.sample !== sample) items[index]![mark] = point.sample
  }
  return {
    ...annotation,
    tiers: annotation.tiers.with(PHONE_TIER, { ...annotation.tiers[PHONE_TIER]!, items }),
  }
}
