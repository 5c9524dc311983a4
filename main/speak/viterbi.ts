/** The choices for one place in a sentence, each with a cost of its own. */
export interface Column {
  units: ArrayLike<number>
  costs: ArrayLike<number>
}

/** The cost of going from `unit`, in the column before `column`, to `next`. It is never negative. One that is over `most` need not be worked out in full. */
export type StepCost = (column: number, unit: number, next: number, most: number) => number

/** The path of least summed cost, as an index into each column. No column may be empty. */
export function cheapestPath(columns: Column[], stepCost: StepCost): number[] {
  if (columns.length === 0) return []
  const cameFrom: Int32Array[] = []
  let totals = Float64Array.from(columns[0]!.costs)
  for (let column = 1; column < columns.length; column++) {
    const before = totals
    const { units, costs } = columns[column]!
    const unitsBefore = columns[column - 1]!.units
    const cheapestFirst: number[] = []
    for (let at = 0; at < before.length; at++) cheapestFirst.push(at)
    cheapestFirst.sort((a, b) => before[a]! - before[b]!)
    const from = new Int32Array(units.length)
    totals = new Float64Array(units.length)
    for (let choice = 0; choice < units.length; choice++) {
      let least = Infinity
      // A path that already costs more than the best cannot win, which spares most of the pairs.
      for (let rank = 0; rank < cheapestFirst.length && before[cheapestFirst[rank]!]! < least; rank++) {
        const previous = cheapestFirst[rank]!
        const total =
          before[previous]! +
          stepCost(column, unitsBefore[previous]!, units[choice]!, least - before[previous]!)
        if (total < least) {
          least = total
          from[choice] = previous
        }
      }
      totals[choice] = least + costs[choice]!
    }
    cameFrom.push(from)
  }
  const path = [totals.reduce((best, total, at) => (total < totals[best]! ? at : best), 0)]
  for (const from of cameFrom.toReversed()) path.push(from[path.at(-1)!]!)
  return path.reverse()
}
