// Bayes' rule over where the right place may be. Cues add up only if they point the same way.
import type { Reason } from '../../common/api/suspects.ts'
import { sum } from '../../common/numbers.ts'
import type { Evidence } from './cue.ts'

/** About one automatic boundary in ten is out by more than 20 ms. */
const PRIOR_LOG_ODDS = Math.log(1 / 9)
const ERRORS_MS = [25, 35, 45, 55, 65, 80, 100, 125, 160]
/** Each of those sizes is this much rarer than the one before. */
const RARER_BY = 0.7
const SHIFTS = ERRORS_MS.flatMap((ms, step) => [-ms, ms].map((ms) => ({ ms, share: RARER_BY ** step })))
const ALL_SHARES = sum(SHIFTS.map(({ share }) => share))

/** After the first, a reason has to double the odds to be given. */
const NOTABLE_WEIGHT = Math.LN2
const MOST_REASONS = 3

/** The log odds that a boundary is wrong, and why. There must be some evidence. */
export function weigh(evidence: Evidence[]): { logOdds: number; reasons: Reason[] } {
  const asLabelled = evidence.map(({ fit }) => fit?.(0) ?? 0)
  let [ratio, bestRatio, bestShiftMs] = [0, -1, 0]
  for (const { ms, share } of SHIFTS) {
    let gain = 0
    for (let cue = 0; cue < evidence.length; cue++) gain += (evidence[cue]!.fit?.(ms) ?? 0) - asLabelled[cue]!
    const part = share * Math.exp(gain)
    ratio += part
    if (part > bestRatio) [bestRatio, bestShiftMs] = [part, ms]
  }

  const reasons = evidence
    .map((cue, at) => ({ cue, weight: (cue.doubt ?? 0) + (cue.fit?.(bestShiftMs) ?? 0) - asLabelled[at]! }))
    .sort((a, b) => b.weight - a.weight)
    .filter(({ weight }, place) => place === 0 || (place < MOST_REASONS && weight >= NOTABLE_WEIGHT))
    .map(({ cue }) => ({ kind: cue.kind, text: cue.explain() }))
  const doubts = sum(evidence.map(({ doubt }) => doubt ?? 0))
  return { logOdds: PRIOR_LOG_ODDS + doubts + Math.log(ratio / ALL_SHARES), reasons }
}
