// A logistic regression on top of the check's score: each kind of join and each leading reason gets an
// offset in log odds. A normal prior keeps an offset near 0 until several reviews speak for it.
import { clamp, sum } from '../../../common/numbers.ts'

const KIND_SD = 0.8
/** One more offset serves all entries, so that a score that is too high throughout counts against no kind. */
const COMMON_SD = 5
const SWEEPS = 20
/** Newton's method overshoots where the scores are far off. */
const LARGEST_STEP = 1
const LEAST_SCORE = 1e-4

export interface Judged {
  score: number
  join: string
  reasons: { kind: string }[]
}

export function logOdds(score: number): number {
  const share = clamp(score, LEAST_SCORE, 1 - LEAST_SCORE)
  return Math.log(share / (1 - share))
}

const reasonOf = ({ reasons }: Judged) => reasons[0]?.kind

/** What all kinds share goes to the common offset. No odds change, so the sweeps would take long to find it. */
function handOver(kinds: { offset: number }[], common: { offset: number }): void {
  const pull = sum(kinds.map(({ offset }) => offset)) / KIND_SD ** 2 - common.offset / COMMON_SD ** 2
  const shared = pull / (kinds.length / KIND_SD ** 2 + 1 / COMMON_SD ** 2)
  for (const kind of kinds) kind.offset -= shared
  common.offset += shared
}

/** Gives the function that says how far, in log odds, the reviews move an entry. */
export function learnFrom(reviews: { entry: Judged; isError: boolean }[]): (entry: Judged) => number {
  const cases = reviews.map(({ entry, isError }) => ({ entry, isError, odds: logOdds(entry.score) }))
  const termsBy = (kindOf: (entry: Judged) => string | undefined, sd: number) =>
    new Map(
      [...Map.groupBy(cases, ({ entry }) => kindOf(entry))].map(([kind, members]) => [
        kind,
        { members, sd, offset: 0 },
      ]),
    )
  const [joins, reasons] = [termsBy(({ join }) => join, KIND_SD), termsBy(reasonOf, KIND_SD)]
  const common = { members: cases, sd: COMMON_SD, offset: 0 }
  const terms = [common, ...joins.values(), ...reasons.values()]

  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const term of terms) {
      const { members, sd, offset } = term
      const chances = members.map(({ odds }) => 1 / (1 + Math.exp(-odds)))
      const slope = sum(members.map(({ isError }, at) => Number(isError) - chances[at]!)) - offset / sd ** 2
      const bend = sum(chances.map((chance) => chance * (1 - chance))) + 1 / sd ** 2
      const step = clamp(slope / bend, -LARGEST_STEP, LARGEST_STEP)
      term.offset += step
      for (const member of members) member.odds += step
    }
    for (const kinds of [joins, reasons]) handOver([...kinds.values()], common)
  }
  return (entry) => (joins.get(entry.join)?.offset ?? 0) + (reasons.get(reasonOf(entry))?.offset ?? 0)
}
