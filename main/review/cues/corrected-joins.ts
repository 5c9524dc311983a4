import type { Cue } from '../cue.ts'
import type { Phone } from '../labelling.ts'

/** A smaller move is a matter of taste. */
const ERROR_MS = 20
/** The rate over all joins has the say of this many examples. */
const OVERALL_EXAMPLES = 10

const kindOf = (phones: Phone[], at: number) => `${phones[at - 1]!.phoneClass} ${phones[at]!.phoneClass}`
const logOdds = (rate: number) => Math.log(rate / (1 - rate))

/** The kinds of join that people had to move more often than others. Only the difference counts, as they check the worst first. */
export const correctedJoinsCue: Cue = (corpus) => {
  const all = { moved: 0, checked: 0 }
  const kinds = new Map<string, typeof all>()
  for (const { phones } of corpus) {
    phones.forEach(({ movedMs }, at) => {
      if (at === 0 || movedMs === undefined) return
      const kind = kindOf(phones, at)
      if (!kinds.has(kind)) kinds.set(kind, { moved: 0, checked: 0 })
      for (const tally of [all, kinds.get(kind)!]) {
        tally.checked++
        if (Math.abs(movedMs) > ERROR_MS) tally.moved++
      }
    })
  }
  const overall = (all.moved + 1) / (all.checked + 2)

  return ({ phones }, at) => {
    const tally = all.moved > 0 ? kinds.get(kindOf(phones, at)) : undefined
    if (!tally) return undefined
    const { moved, checked } = tally
    return {
      kind: 'join',
      doubt: logOdds((moved + OVERALL_EXAMPLES * overall) / (checked + OVERALL_EXAMPLES)) - logOdds(overall),
      explain: () =>
        `Of ${checked} such joins that were checked, ${moved} had to move by over ${ERROR_MS} ms.`,
    }
  }
}
