// Lloyd's algorithm with a weight for each vector (Kim, Lee and Hirose 2001, equations 1 to 5).

/** Rows of `dimensions` numbers, end to end. */
export interface Vectors {
  values: Float64Array
  dimensions: number
}

export interface Clustering {
  codebook: Vectors
  /** The codeword of each vector. */
  cells: Int32Array
  /** The weighted mean squared error in each dimension, at the start and after each iteration. */
  distortions: number[]
}

/** The epsilon of equation 5. */
const LEAST_GAIN = 1e-4

export const countOf = ({ values, dimensions }: Vectors): number => values.length / dimensions

export function rowsOf({ values, dimensions }: Vectors, rows: readonly number[]): Vectors {
  const picked = new Float64Array(rows.length * dimensions)
  rows.forEach((row, at) =>
    picked.set(values.subarray(row * dimensions, (row + 1) * dimensions), at * dimensions),
  )
  return { values: picked, dimensions }
}

/** The sum stops once it is above `enough`, which spares a search for the nearest most of its work. */
export function squaredDistance(
  a: Vectors,
  rowA: number,
  b: Vectors,
  rowB: number,
  enough = Infinity,
): number {
  const { dimensions } = a
  let total = 0
  for (let at = 0; at < dimensions && total <= enough; at++) {
    const difference = a.values[rowA * dimensions + at]! - b.values[rowB * dimensions + at]!
    total += difference * difference
  }
  return total
}

/** Equations 1 and 4. Of codewords that are as near, the first wins. */
export function assign(vectors: Vectors, weights: Float64Array, codebook: Vectors): Clustering {
  const cells = new Int32Array(weights.length)
  const size = countOf(codebook)
  let error = 0
  let totalWeight = 0
  for (let row = 0; row < cells.length; row++) {
    let least = Infinity
    for (let cell = 0; cell < size; cell++) {
      const distance = squaredDistance(vectors, row, codebook, cell, least)
      if (distance < least) {
        least = distance
        cells[row] = cell
      }
    }
    error += weights[row]! * least
    totalWeight += weights[row]!
  }
  return { codebook, cells, distortions: [error / (vectors.dimensions * totalWeight)] }
}

/** Equations 2 and 3. A codeword whose cell has no weight stays where it is. */
function centroids(
  { values, dimensions }: Vectors,
  weights: Float64Array,
  { codebook, cells }: Clustering,
): Vectors {
  const sums = new Float64Array(codebook.values.length)
  const cellWeights = new Float64Array(countOf(codebook))
  cells.forEach((cell, row) => {
    cellWeights[cell]! += weights[row]!
    for (let at = 0; at < dimensions; at++)
      sums[cell * dimensions + at]! += weights[row]! * values[row * dimensions + at]!
  })
  const moved = sums.map((sum, at) => {
    const weight = cellWeights[Math.floor(at / dimensions)]!
    return weight > 0 ? sum / weight : codebook.values[at]!
  })
  return { values: moved, dimensions }
}

/** Improves a codebook until an iteration gains too little. Some weight must be above 0. */
export function lloyd(vectors: Vectors, weights: Float64Array, codebook: Vectors): Clustering {
  let best = assign(vectors, weights, codebook)
  for (;;) {
    const next = assign(vectors, weights, centroids(vectors, weights, best))
    const [before, after] = [best.distortions.at(-1)!, next.distortions[0]!]
    best = { ...next, distortions: [...best.distortions, after] }
    if (!(before - after > LEAST_GAIN * before)) return best
  }
}
