import type { Annotation } from '../../common/annotation.ts'

/** Where a person has put or confirmed a boundary, on any tier of intervals. */
export function anchorSamples({ tiers }: Annotation): Set<number> {
  const items = tiers.flatMap(({ kind, items }) => (kind === 'interval' ? items : []))
  return new Set(items.flatMap(({ sample, by }) => (by === undefined ? [] : sample)))
}
