// Bayes' rule over where the right place may be. Cues add up only if they point the same way.
import type { Reason } from '../../common/api/suspects.ts'
import { sum } from '../../common/numbers.ts'
import type { Evidence } from './cue.ts'

/** About one automatic boundary in ten is out by more than 20 ms. */
const PRIOR_ODDS = 1 / 9
const ERRORS_MS = [25, 35, 45, 55, 65, 80, 100, 125, 160]
export const LARGEST_ERROR_MS = ERRORS_MS.at(-1)!
/** Each of those sizes is this much rarer than the one before. */
const RARER_BY = 0.7
const SHIFTS = ERRORS_MS.flatMap((ms, step) => [-ms, ms].map((ms) => ({ ms, share: RARER_BY ** step })))
const ALL_SHARES = sum(SHIFTS.map(({ share }) => share))

/** After the first, a reason has to double the odds to be given. */
const NOTABLE_WEIGHT = Math.LN2
const MOST_REASONS = 3

/** The odds that a boundary is wrong, and why. There must be some evidence. */
export function weigh(evidence: Evidence[]): { odds: number; reasons: Reason[] } {
  const chances = evidence.flatMap(({ chance }) => chance ?? [])
  const chanceOfAll = (shiftMs: number) => chances.reduce((product, chance) => product * chance(shiftMs), 1)
  let [ifWrong, best, bestShiftMs] = [0, 0, 0]
  for (const { ms, share } of SHIFTS) {
    const part = (share / ALL_SHARES) * chanceOfAll(ms)
    ifWrong += part
    if (part > best) [best, bestShiftMs] = [part, ms]
  }

  const doubts = sum(evidence.map(({ doubt }) => doubt ?? 0))
  const placeOdds = (PRIOR_ODDS * Math.exp(doubts) * ifWrong) / chanceOfAll(0)

  const weightOf = ({ doubt = 0, chance, labelOdds }: Evidence) => {
    if (labelOdds !== undefined) return Math.log(labelOdds / PRIOR_ODDS)
    return doubt + (chance ? Math.log(chance(bestShiftMs) / chance(0)) : 0)
  }
  const reasons = evidence
    .map((cue) => ({ cue, weight: weightOf(cue) }))
    .sort((a, b) => b.weight - a.weight)
    .filter(({ weight }, place) => place === 0 || (place < MOST_REASONS && weight >= NOTABLE_WEIGHT))
    .map(({ cue }) => ({ kind: cue.kind, text: cue.explain() }))
  return { odds: placeOdds + sum(evidence.map(({ labelOdds }) => labelOdds ?? 0)), reasons }
}
