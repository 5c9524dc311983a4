import type { LabelTier } from './types.ts'

/** For formats whose rows may come in any order. Overlaps stay. */
export function inTimeOrder(tiers: LabelTier[]): LabelTier[] {
  for (const { items } of tiers) items.sort((a, b) => a.start - b.start || a.end - b.end)
  return tiers
}
