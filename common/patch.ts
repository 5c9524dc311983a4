import type { Annotation, Item, Status, Tier } from './annotation.ts'

export interface Splice {
  tier: number
  index: number
  removed: Item[]
  added: Item[]
}

/** A blank tier, and its place among the tiers. */
export interface NewTier {
  position: number
  tier: Tier
}

/** A change to one utterance, with all that is needed to take it back. */
export interface Patch {
  splices: Splice[]
  status: { from: Status; to: Status }
  /** They come before the splices, and go after them. */
  addedTiers?: NewTier[]
  removedTiers?: NewTier[]
}

export function applySplices(annotation: Annotation, splices: Splice[]): Annotation {
  const tiers = [...annotation.tiers]
  for (const { tier, index, removed, added } of splices) {
    const old = tiers[tier]!
    tiers[tier] = { ...old, items: old.items.toSpliced(index, removed.length, ...added) }
  }
  return { ...annotation, tiers }
}

export function applyPatch(annotation: Annotation, patch: Patch): Annotation {
  const grown = [...annotation.tiers]
  for (const { position, tier } of patch.addedTiers ?? []) grown[position] ??= tier
  const { tiers } = applySplices({ ...annotation, tiers: grown }, patch.splices)
  // One that an import has put another tier behind stays, blank, since the log counts on positions.
  for (const { position } of patch.removedTiers?.toReversed() ?? [])
    if (position === tiers.length - 1) tiers.pop()
  return { ...annotation, tiers, status: patch.status.to }
}

export function invertPatch({ splices, status, addedTiers, removedTiers }: Patch): Patch {
  return {
    addedTiers: removedTiers,
    removedTiers: addedTiers,
    splices: splices.map((splice) => ({ ...splice, removed: splice.added, added: splice.removed })).reverse(),
    status: { from: status.to, to: status.from },
  }
}

export function changesNothing({ splices, status, addedTiers }: Patch): boolean {
  return splices.length === 0 && !addedTiers?.length && status.from === status.to
}
