// Answers are not independent: a strict listener lowers many, and so does a hard sentence. So listeners and
// sentences are both taken as random samples, crossed with each other.
import jStat from 'jstat'
import type { Mean, SignTest } from '../../common/api/listening-test.ts'
import { clamp, sum } from '../../common/numbers.ts'

const TAIL = 0.025
/** Below this a variance is rounding error. */
const LEAST_VARIANCE = 1e-12

/** At most one for a listener and a sentence. */
export interface Observation {
  listener: number
  sentence: number
  value: number
}

const totalOf = (observations: Observation[]) => sum(observations.map(({ value }) => value))
const groupsOf = (observations: Observation[], factor: 'listener' | 'sentence') => [
  ...Map.groupBy(observations, (observation) => observation[factor]).values(),
]
const tQuantile = (degrees: number) => jStat.studentt.inv(1 - TAIL, degrees)

export const meanOf = (observations: Observation[]): number | null =>
  observations.length > 0 ? totalOf(observations) / observations.length : null

/**
 * The variance of the mean. For a full table it is (MS listeners + MS sentences - MS residual) / n, and no less
 * than either factor gives alone. With one listener it is the usual s² / n.
 */
function spreadOf(observations: Observation[], mean: number) {
  const n = observations.length
  const factors = [groupsOf(observations, 'listener'), groupsOf(observations, 'sentence')]
    .filter((groups) => groups.length > 1)
    .map((groups) => {
      const excesses = groups.map((group) => totalOf(group) - mean * group.length)
      const degrees = groups.length - 1
      return {
        degrees,
        squares: sum(excesses.map((excess, at) => excess ** 2 / groups[at]!.length)),
        variance: (sum(excesses.map((excess) => (excess / n) ** 2)) * groups.length) / degrees,
      }
    })
  const variances = factors.map(({ variance }) => variance)
  if (sum(variances) < LEAST_VARIANCE) return undefined

  const allSquares = sum(observations.map(({ value }) => (value - mean) ** 2))
  const residualDegrees = n - 1 - sum(factors.map(({ degrees }) => degrees))
  const residualSquares = allSquares - sum(factors.map(({ squares }) => squares))
  const countedTwice =
    residualDegrees > 0 ? clamp(residualSquares / residualDegrees / n, 0, Math.min(...variances)) : 0
  return {
    variance: sum(variances) - countedTwice,
    // Welch and Satterthwaite.
    degrees: sum(variances) ** 2 / sum(factors.map(({ variance, degrees }) => variance ** 2 / degrees)),
  }
}

/** With Student's interval, cut to the `range` of possible values. */
export function estimateMean(observations: Observation[], range: [number, number]): Mean {
  const [mean, n] = [meanOf(observations), observations.length]
  const spread = mean !== null && spreadOf(observations, mean)
  if (!spread) return { mean, interval: null, n }
  const margin = tQuantile(spread.degrees) * Math.sqrt(spread.variance)
  return { mean, interval: [clamp(mean - margin, ...range), clamp(mean + margin, ...range)], n }
}

/**
 * Of values that are 0 or 1, with Clopper and Pearson's interval. Answers that go together by listener or by
 * sentence count as fewer.
 */
export function estimateShare(observations: Observation[]): Mean {
  const [share, n] = [meanOf(observations), observations.length]
  if (share === null) return { mean: null, interval: null, n }
  const spread = spreadOf(observations, share)
  let effective = n
  if (spread) {
    const designEffect =
      (spread.variance / ((share * (1 - share)) / (n - 1))) *
      (tQuantile(spread.degrees) / tQuantile(n - 1)) ** 2
    // However alike they are, they say no less than one answer does.
    effective = clamp(n / designEffect, 1, n)
  } else {
    // Listeners who agree on everything are as one listener.
    const sentences = groupsOf(observations, 'sentence').length
    if (sentences > 1) effective = sentences
  }
  const [ones, zeros] = [share * effective, (1 - share) * effective]
  const low = ones > 0 ? jStat.beta.inv(TAIL, ones, zeros + 1) : 0
  const high = zeros > 0 ? jStat.beta.inv(1 - TAIL, ones + 1, zeros) : 1
  return { mean: share, interval: [low, high], n }
}

/** Exact, over sentences, of values that are above 0 where the first voice did better. Ties are left out. */
export function signTest(observations: Observation[]): SignTest {
  const totals = groupsOf(observations, 'sentence').map(totalOf)
  const forFirst = totals.filter((total) => total > 0).length
  const forSecond = totals.filter((total) => total < 0).length
  const [fewer, more] = [Math.min(forFirst, forSecond), Math.max(forFirst, forSecond)]
  // The binomial's tail, as an incomplete beta function.
  const p = more > 0 ? Math.min(1, 2 * jStat.beta.cdf(0.5, more, fewer + 1)) : null
  return { forFirst, forSecond, p }
}
