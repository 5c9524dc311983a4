import { MATCHES, type Match } from '../../common/selection.ts'
import type { UnitType } from '../units/unit-names.ts'
import { OTHER_BREAK, type ContextLikeness } from './contexts.ts'
import type { TypeIndex } from './type-index.ts'

/** The units that may stand for a triphone, and what each one's contexts cost. */
export interface Candidates {
  match: Match
  units: number[]
  costs: number[]
}

/** A broad class can hold thousands. The nearest of them are enough. */
const MOST_FALLBACKS = 100

/** The triphone's own units, or else those of the best rank that has any. */
export function findCandidates(
  wanted: UnitType,
  index: TypeIndex,
  likeness: ContextLikeness,
  isUsable: (unit: number) => boolean,
): Candidates {
  const exact = index.byType.get(wanted)?.units.filter(isUsable) ?? []
  if (exact.length > 0) return { match: 'exact', units: exact, costs: exact.map(() => 0) }

  let bestRank = MATCHES.length - 1
  let best: { units: number[]; cost: number }[] = []
  const [toLeft, toRight] = [likeness(wanted.leftContext), likeness(wanted.rightContext)]
  const byLeft = index.byPhone.get(wanted.phone)
  const lefts = [...(byLeft?.keys() ?? [])].sort((a, b) => toLeft(a).rank - toLeft(b).rank)
  for (const leftContext of lefts) {
    const left = toLeft(leftContext)
    if (left.rank > bestRank) break
    for (const { type, units } of byLeft!.get(leftContext)!) {
      const right = toRight(type.rightContext)
      const rank = Math.max(left.rank, right.rank, OTHER_BREAK.rank)
      if (rank > bestRank || !units.some(isUsable)) continue
      if (rank < bestRank) best = []
      bestRank = rank
      const levels =
        Math.abs(wanted.leftBreak - type.leftBreak) + Math.abs(wanted.rightBreak - type.rightBreak)
      best.push({ units, cost: left.cost + right.cost + levels * OTHER_BREAK.cost })
    }
  }

  const costs = new Map<number, number>()
  for (const { units, cost } of best.sort((a, b) => a.cost - b.cost || a.units[0]! - b.units[0]!)) {
    if (costs.size === MOST_FALLBACKS) break
    for (const unit of units)
      if (costs.size < MOST_FALLBACKS && isUsable(unit) && !costs.has(unit)) costs.set(unit, cost)
  }
  return { match: MATCHES[bestRank]!, units: [...costs.keys()], costs: [...costs.values()] }
}
