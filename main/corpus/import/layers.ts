import { UserError } from '../../../common/errors.ts'
import type { LabelItem, LabelTier } from '../../labels/types.ts'
import { MAX_OVERLAP_SECONDS, type Note } from './fit-tier.ts'

const MAX_LAYERS = 16

/** Audacity and CTM let labels overlap, and a tier does not. So each goes to the first layer that has room. */
export function layersOf(tier: LabelTier, note: Note): LabelTier[] {
  if (tier.kind === 'point') return [tier]
  const layers: LabelItem[][] = [[]]
  for (const item of tier.items.toSorted((a, b) => a.start - b.start)) {
    const layer = layers.find((items) => item.start >= (items.at(-1)?.end ?? -Infinity) - MAX_OVERLAP_SECONDS)
    if (layer) layer.push(item)
    else if (layers.push([item]) > MAX_LAYERS)
      throw new UserError(`In tier "${tier.name}", over ${MAX_LAYERS} labels overlap. Check their end times.`)
  }
  if (layers.length > 1) note(`Labels overlap in tier "${tier.name}", so it was split into several.`)
  return layers.map((items, at) => ({
    ...tier,
    name: at === 0 ? tier.name : `${tier.name} ${at + 1}`,
    items,
  }))
}
