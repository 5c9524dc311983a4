import type { Reason } from '../../common/api/suspects.ts'
import type { Labelling } from './labelling.ts'

/** What one cue makes of one boundary. */
export interface Evidence {
  kind: Reason['kind']
  /** Added to the log odds of an error, wherever the right place may be. */
  doubt?: number
  /** The likelihood of what the cue sees, if the right place is this much later. Only ratios count, and it is never 0. */
  chance?(shiftMs: number): number
  /** The odds that a label is missing or wrong here. A boundary that is well placed does not lessen them. */
  labelOdds?: number
  /** Called only for the reasons that are shown. */
  explain(): string
}

/** Judges the boundary at the start of phone `at`, or has nothing to say. */
export type Judge = (utterance: Labelling, at: number) => Evidence | undefined

/** Learns what is usual in a corpus. */
export type Cue = (corpus: Labelling[]) => Judge

/** For a cue that judges phones: a boundary takes the greater doubt of the two that it parts. */
export function graverSide(judgePhone: Judge): Judge {
  return (utterance, at) => {
    const [left, right] = [judgePhone(utterance, at - 1), judgePhone(utterance, at)]
    return left && right ? (right.doubt! > left.doubt! ? right : left) : (left ?? right)
  }
}
