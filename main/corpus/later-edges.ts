import { boundaryKey, indexAt, PHONE_TIER, type Annotation } from '../../common/annotation.ts'
import { amend } from '../../common/edit-plans/amend.ts'
import { applySplices, type Patch } from '../../common/patch.ts'

/**
 * An import puts the edges of a new tier on the phone boundaries as corrected. The logged patches know nothing
 * of that tier, so this adds to one the edges that must go with the boundaries that it moves.
 */
export function withLaterEdges(annotation: Annotation, patch: Patch): Patch {
  const splices = [...patch.splices]
  const known = new Set(splices.map(({ tier }) => tier))
  const moves = patch.splices
    .filter(({ tier, removed, added }) => tier === PHONE_TIER && removed.length === added.length)
    .flatMap(({ removed, added }) => removed.map((from, at) => [from, added[at]!] as const))
    .filter(([from, to]) => from.sample !== to.sample && boundaryKey(from) === boundaryKey(to))

  for (const [tier, { kind, items }] of annotation.tiers.entries()) {
    if (known.has(tier) || kind === 'point') continue
    const follows = moves.flatMap(([from, { sample, machineSample, by }]) => {
      const index = indexAt(items, from.sample)
      const isOnIt = index > 0 && items[index]!.sample === from.sample
      return isOnIt && boundaryKey(items[index]!) === boundaryKey(from)
        ? amend(annotation, tier, index, { sample, machineSample, by })
        : []
    })
    if (follows.length === 0) continue
    const moved = applySplices(annotation, follows).tiers[tier]!.items
    if (moved.every(({ sample }, at) => at === 0 || moved[at - 1]!.sample < sample)) splices.push(...follows)
  }
  return { ...patch, splices }
}
