// How often the reviewed entries were real errors, and what that says about going on.
import type { CurvePoint, ErrorRate, Verdict } from '../../../common/api/review.ts'

/** Each point of the curve is the rate among this many entries. */
export const WINDOW = 50
/** With fewer reviews, no advice is given. */
const LEAST_FOR_ADVICE = 20
/** Below this share, errors are rare. */
const RARE_SHARE = 0.1
const MOST_POINTS = 150
const Z_95 = 1.959964

export interface Review {
  entryId: number
  isError: boolean
}

/** Wilson's score interval, which unlike Wald's stays wide where there are few entries or no errors. */
export function errorRate(errors: number, count: number): ErrorRate {
  const squared = Z_95 ** 2
  const centre = (errors + squared / 2) / (count + squared)
  const reach = (Z_95 * Math.sqrt((errors * (count - errors)) / count + squared / 4)) / (count + squared)
  return {
    errors,
    count,
    low: errors === 0 ? 0 : centre - reach,
    high: errors === count ? 1 : centre + reach,
  }
}

/** `reviews` are in the order made. In a long review a point stands for a stretch, and leads to its last error. */
export function errorCurve(reviews: Review[]): CurvePoint[] {
  const stride = Math.ceil(reviews.length / MOST_POINTS)
  const points: CurvePoint[] = []
  for (let start = 0; start < reviews.length; start += stride) {
    const position = Math.min(start + stride, reviews.length)
    const latest = reviews.slice(Math.max(0, position - WINDOW), position)
    const stretch = reviews.slice(start, position)
    const { entryId, isError } = stretch.findLast((review) => review.isError) ?? stretch.at(-1)!
    const errors = latest.filter((review) => review.isError).length
    points.push({ position, entryId, isError, ...errorRate(errors, latest.length) })
  }
  return points
}

/** `passedOver` counts the open entries that are more suspect than those reviewed last. */
export function verdictOn(rate: ErrorRate | undefined, passedOver: number): Verdict {
  if (!rate || rate.count < LEAST_FOR_ADVICE) return 'few'
  if (rate.low >= RARE_SHARE) return 'common'
  if (rate.high >= RARE_SHARE) return 'unsure'
  return passedOver > WINDOW ? 'aside' : 'rare'
}
