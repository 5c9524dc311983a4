import type { CurvePoint } from '../../common/api/script.ts'
import { seededNoise } from '../signal/synthetic-voice.ts'
import type { SaidSentences } from './phone-codes.ts'
import type { UnitCover } from './unit-cover.ts'

const RANDOM_ORDERS = 5
const MOST_POINTS = 200

/** The same for the same seed. */
export function randomOrder<Item>(items: Item[], seed: number): Item[] {
  const order = [...items]
  const noise = seededNoise(order.length, 0.5, seed)
  for (let last = order.length - 1; last > 0; last--) {
    const other = Math.min(last, Math.floor((noise[last]! + 0.5) * (last + 1)))
    ;[order[last], order[other]] = [order[other]!, order[last]!]
  }
  return order
}

/** A point before the first sentence, and one after each, that is the mean over the orders. */
function* meanCurve(said: SaidSentences, orders: number[][], start: UnitCover, coveredBefore: number) {
  const covers = orders.map(() => start.copy())
  let [phones, added] = [0, 0]
  yield { sentences: 0, phones, covered: coveredBefore }
  for (let at = 0; at < orders[0]!.length; at++) {
    for (const [run, order] of orders.entries()) {
      phones += said.phoneCount(order[at]!)
      added += covers[run]!.add(said.codesOf(order[at]!))
    }
    yield {
      sentences: at + 1,
      phones: phones / orders.length,
      covered: coveredBefore + added / orders.length,
    }
  }
}

function thinned(points: CurvePoint[]): CurvePoint[] {
  const step = Math.ceil(points.length / MOST_POINTS)
  return points.filter((_, at) => at % step === 0 || at === points.length - 1)
}

/** The script's curve, and that of random candidates until they have caught up with it. */
export function curvesOf(
  said: SaidSentences,
  chosen: number[],
  candidates: number[],
  start: UnitCover,
  coveredBefore: number,
): { curve: CurvePoint[]; randomCurve: CurvePoint[] } {
  const curve = [...meanCurve(said, [chosen], start, coveredBefore)]
  const orders = Array.from({ length: RANDOM_ORDERS }, (_, run) => randomOrder(candidates, run + 1))
  const random: CurvePoint[] = []
  for (const point of meanCurve(said, orders, start, coveredBefore)) {
    random.push(point)
    if (point.covered >= curve.at(-1)!.covered) break
  }
  return { curve: thinned(curve), randomCurve: thinned(random) }
}
