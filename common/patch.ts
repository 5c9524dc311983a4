import type { Annotation, Item, Status } from './annotation.ts'

export interface Splice {
  tier: number
  index: number
  removed: Item[]
  added: Item[]
}

/** A change to one utterance, with all that is needed to take it back. */
export interface Patch {
  splices: Splice[]
  status: { from: Status; to: Status }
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
  return { ...applySplices(annotation, patch.splices), status: patch.status.to }
}

export function invertPatch({ splices, status }: Patch): Patch {
  return {
    splices: splices.map((splice) => ({ ...splice, removed: splice.added, added: splice.removed })).reverse(),
    status: { from: status.to, to: status.from },
  }
}

export function changesNothing({ splices, status }: Patch): boolean {
  return splices.length === 0 && status.from === status.to
}
