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

/** A different vector for each codeword: the nearest of its cell, or of those left over if its cell is empty. */
export function representatives(vectors: Vectors, { codebook, cells }: Clustering): number[] {
  const rows = new Array<number>(countOf(codebook)).fill(-1)
  const offer = (row: number, cell: number) => {
    const held = rows[cell]!
    if (
      held < 0 ||
      squaredDistance(vectors, row, codebook, cell) < squaredDistance(vectors, held, codebook, cell)
    )
      rows[cell] = row
  }
  cells.forEach((cell, row) => offer(row, cell))
  const taken = new Set(rows)
  for (let cell = rows.indexOf(-1); cell >= 0; cell = rows.indexOf(-1)) {
    for (let row = 0; row < cells.length; row++) if (!taken.has(row)) offer(row, cell)
    taken.add(rows[cell]!)
  }
  return rows
}
