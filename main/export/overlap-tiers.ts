import { shown, type NoteChange } from '../labels/respell.ts'
import type { LabelItem, LabelTier } from '../labels/types.ts'

/** An overlap this small comes from rounding in the file. */
const ROUNDING_SECONDS = 0.0005
/** In the last of these, overlaps are cut. */
const MOST_LANES = 8

/** A tier of Praat's holds no overlap, so a label that overlaps another moves to a further tier, after all the rest. */
export function withOverlapTiers(tiers: LabelTier[], note: NoteChange): LabelTier[] {
  const split = tiers.map((tier) =>
    (tier.kind === 'point' ? [tier.items] : lanesOf(tier.items)).map((items, lane) => ({
      ...tier,
      name: lane === 0 ? tier.name : `${tier.name} (overlap ${lane})`,
      items,
    })),
  )
  const further = split.flatMap((lanes) => lanes.slice(1))
  for (const { name } of further) note(shown(name), 'This tier was added for labels that overlap others.')
  return [...split.map(([first]) => first!), ...further]
}

function lanesOf(items: LabelItem[]): LabelItem[][] {
  const lanes: LabelItem[][] = [[]]
  for (const item of items.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const isFree = (lane: LabelItem[]) => (lane.at(-1)?.end ?? -Infinity) <= item.start + ROUNDING_SECONDS
    if (!lanes.some(isFree) && lanes.length < MOST_LANES) lanes.push([])
    const lane = lanes.find(isFree) ?? lanes.at(-1)!
    lane.push(item)
  }
  return lanes
}
