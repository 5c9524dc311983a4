// What the joins of a sentence add up to (Kim, Lee and Hirose 2001, section IV.2).
import { sum } from '../../common/numbers.ts'
import { CEPSTRUM_ORDER } from '../signal/cepstrum.ts'
import type { Choice, Selector } from '../speak/selector.ts'
import type { Sentence } from '../speak/sentence.ts'

export interface Distortion {
  joins: number
  freeJoins: number
  cepstrum: number
  pitchHz: number
}

/** No join is heard across a pause, so none is counted there. Both sides of a join must pass `isCounted`. */
export function distortionOf(
  selector: Selector,
  sentence: Sentence,
  isCounted: (side: Choice) => boolean = () => true,
): Distortion {
  const { cepstrumStart, cepstrumEnd, pitchStartHz, pitchEndHz } = selector.inventory
  const total = { joins: 0, freeJoins: 0, cepstrum: 0, pitchHz: 0 }
  const choices = selector.select(sentence)
  choices.forEach(({ unit: next, isJoined }, at) => {
    if (!isJoined || !choices.slice(at - 1, at + 1).every(isCounted)) return
    const { unit } = choices[at - 1]!
    total.joins++
    if (selector.joins.isNatural(unit, next)) return void total.freeJoins++
    let squares = 0
    for (let order = 0; order < CEPSTRUM_ORDER; order++)
      squares +=
        (cepstrumEnd[unit * CEPSTRUM_ORDER + order]! - cepstrumStart[next * CEPSTRUM_ORDER + order]!) ** 2
    total.cepstrum += Math.sqrt(squares)
    if (pitchEndHz[unit]! > 0 && pitchStartHz[next]! > 0)
      total.pitchHz += Math.abs(pitchEndHz[unit]! - pitchStartHz[next]!)
  })
  return total
}

/**
 * The mean for each join, from each sentence's total and joins. Joins of one sentence depend on each other, so the
 * standard error is that of a ratio over sentences. It needs two of them.
 */
export function meanPerJoin(totals: number[], joins: number[]): { mean: number; error: number } {
  const mean = sum(totals) / sum(joins)
  const squares = sum(totals.map((total, at) => (total - mean * joins[at]!) ** 2))
  return { mean, error: Math.sqrt((squares * totals.length) / (totals.length - 1)) / sum(joins) }
}
