import { roundTo } from '../../common/numbers.ts'
import { percent } from '../run-madi.ts'

export type Queue = { utterance: string; time: number }[]

/** To the microsecond, as `madi check` prints it. */
export const placeName = (stem: string, seconds: number): string => `${stem} ${roundTo(seconds, 6)}`

/** For each entry of a queue, from the top, whether it is an error. */
export type Hits = boolean[]

const count = (hits: Hits) => hits.filter(Boolean).length

/** The share of `errors` that lies in the top `share` of the queue. */
export const foundInTop = (hits: Hits, share: number, errors = count(hits)): number =>
  count(hits.slice(0, Math.floor(share * hits.length))) / errors

/** The area under the ROC curve: the chance that an error stands above a boundary that is right. */
export function areaUnderCurve(hits: Hits): number {
  let [errorsAbove, pairs] = [0, 0]
  for (const isError of hits) {
    if (isError) errorsAbove++
    else pairs += errorsAbove
  }
  return pairs / (errorsAbove * (hits.length - errorsAbove))
}

const TOPS = [0.05, 0.1, 0.25, 0.5]
const columns = (found: (share: number) => number) =>
  Object.fromEntries(TOPS.map((share) => [`top ${100 * share}%`, percent(found(share))]))

export const figuresOf = (hits: Hits, errors = count(hits)) => ({
  errors,
  of: hits.length,
  ...columns((share) => foundInTop(hits, share, errors)),
  AUC: areaUnderCurve(hits).toFixed(3),
})

/** What a shuffled queue gives on average. */
export const RANDOM_ORDER = { ...columns((share) => share), AUC: (0.5).toFixed(3) }
