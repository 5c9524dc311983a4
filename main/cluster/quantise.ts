import { countOf, lloyd, rowsOf, squaredDistance, type Clustering, type Vectors } from './lloyd.ts'

/** The heaviest vector, then each time the one that adds most to the distortion: k-means++ without chance. */
function seeds(vectors: Vectors, weights: Float64Array, size: number): number[] {
  const errors = new Float64Array(weights.length).fill(Infinity)
  const rows = [weights.reduce((best, weight, row) => (weight > weights[best]! ? row : best), 0)]
  while (rows.length < size) {
    const last = rows.at(-1)!
    errors[last] = -1
    let worst = last
    for (let row = 0; row < errors.length; row++) {
      errors[row] = Math.min(errors[row]!, weights[row]! * squaredDistance(vectors, row, vectors, last))
      if (errors[row]! > errors[worst]!) worst = row
    }
    rows.push(worst)
  }
  return rows
}

/** A codebook of `size` codewords, which is at least 1 and at most the number of vectors. */
export function quantise(vectors: Vectors, weights: Float64Array, size: number): Clustering {
  return lloyd(vectors, weights, rowsOf(vectors, seeds(vectors, weights, size)))
}

/**
 * The vectors that may stand for each codeword: those of its cell, nearest first. An empty cell takes the nearest
 * vector that another can spare, so that every codeword has one of its own.
 */
export function representatives(vectors: Vectors, { codebook, cells }: Clustering): number[][] {
  const nearestFirst = (rows: number[], cell: number) =>
    rows
      .map((row) => ({ row, distance: squaredDistance(vectors, row, codebook, cell) }))
      .sort((a, b) => a.distance - b.distance)
      .map(({ row }) => row)
  const ofCell = Map.groupBy(cells.keys(), (row) => cells[row]!)
  const members = Array.from({ length: countOf(codebook) }, (_, cell) =>
    nearestFirst(ofCell.get(cell) ?? [], cell),
  )
  members.forEach((own, cell) => {
    if (own.length > 0) return
    const spare = members.flatMap((rows) => rows.slice(1))
    const row = nearestFirst(spare, cell)[0]!
    const lender = members[cells[row]!]!
    own.push(...lender.splice(lender.indexOf(row), 1))
  })
  return members
}
