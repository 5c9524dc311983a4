import { indexAt } from '../../../common/annotation.ts'

/** A phone or a pause, in seconds. */
export interface Phone {
  symbol: string
  isPause: boolean
  start: number
  end: number
}

/** A partner is looked for among this many phones each side of the same moment, which bounds the work on a long recording. */
const BAND = 60
/** Leaving a phone unpaired costs 1. */
const SUBSTITUTION_COST = 1
const COST_PER_SECOND = 2
/** The same symbol is a partner however far off, as a badly placed phone is what a comparison should find. */
const MOST_DISTANCE_COST = 0.9

const [PAIR, SKIP_A, SKIP_B] = [0, 1, 2]

function pairCost(a: Phone, b: Phone): number {
  if (a.isPause !== b.isPause) return Infinity
  const distance = (COST_PER_SECOND * (Math.abs(a.start - b.start) + Math.abs(a.end - b.end))) / 2
  // It still rises with distance, so that the nearer of two equal symbols wins.
  return a.symbol === b.symbol
    ? (MOST_DISTANCE_COST * distance) / (1 + distance)
    : SUBSTITUTION_COST + distance
}

/** For each phone of `a`, the index of its partner in `b`, or -1. It is an edit distance in which time breaks ties. */
export function alignPhones(a: Phone[], b: Phone[]): number[] {
  if (a.length === b.length && a.every(({ symbol }, at) => symbol === b[at]!.symbol)) return [...a.keys()]
  const starts = b.map(({ start }) => ({ sample: start }))
  const near = (row: number) => (row < a.length ? indexAt(starts, a[row]!.start) : b.length)
  // Row i holds the first i phones of `a` against the first `from` or more of `b`.
  const rows: { from: number; moves: Uint8Array }[] = []
  let above = { from: 0, costs: new Float64Array() }
  for (let row = 0; row <= a.length; row++) {
    const from = row === 0 ? 0 : Math.max(0, near(row - 1) - BAND)
    const costs = new Float64Array(Math.min(b.length, near(row) + BAND) - from + 1)
    const moves = new Uint8Array(costs.length)
    const costAbove = (column: number) => above.costs[column - above.from] ?? Infinity
    for (let at = row === 0 ? 1 : 0; at < costs.length; at++) {
      const column = from + at
      const paired =
        row > 0 && column > 0 ? costAbove(column - 1) + pairCost(a[row - 1]!, b[column - 1]!) : Infinity
      const [withoutA, withoutB] = [costAbove(column) + 1, (costs[at - 1] ?? Infinity) + 1]
      costs[at] = Math.min(paired, withoutA, withoutB)
      moves[at] = costs[at] === paired ? PAIR : costs[at] === withoutA ? SKIP_A : SKIP_B
    }
    rows.push({ from, moves })
    above = { from, costs }
  }

  const partners = a.map(() => -1)
  for (let [row, column] = [a.length, b.length]; row > 0;) {
    const move = rows[row]!.moves[column - rows[row]!.from]
    if (move === PAIR) partners[row - 1] = column - 1
    if (move !== SKIP_B) row--
    if (move !== SKIP_A) column--
  }
  return partners
}
