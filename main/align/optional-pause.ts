import { PAUSE_SYMBOL } from '../../common/phone-set.ts'
import type { Arc } from './hmm/lattice.ts'
import type { PassageBuilder } from './passage.ts'

/** The costs are negative log chances. */
export interface PauseOdds {
  cost: number
  skipCost: number
  leastFrames?: number
}

export const AT_EDGE: PauseOdds = { cost: 0, skipCost: 3 }
export const AFTER_PHRASE: PauseOdds = { cost: 0, skipCost: 1, leastFrames: 10 }
/** Long enough that the closure of a stop is seldom taken for one. */
export const BETWEEN_WORDS: PauseOdds = { cost: 4, skipCost: 1, leastFrames: 14 }
/** In a string of phones that marks neither words nor pauses. */
export const ANYWHERE: PauseOdds = { cost: 10, skipCost: 0, leastFrames: 30 }

const costing = (arcs: Arc[], more: number): Arc[] =>
  arcs.map(({ from, cost }) => ({ from, cost: cost + more }))

/** Returns the arcs that go on, with the pause and without it. */
export function addOptionalPause(
  builder: PassageBuilder,
  arcs: Arc[],
  odds: PauseOdds,
  label = PAUSE_SYMBOL,
): Arc[] {
  return [builder.add({ label }, costing(arcs, odds.cost), odds.leastFrames), ...costing(arcs, odds.skipCost)]
}
