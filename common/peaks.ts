/** An outline has a low and a high value for each run of this many samples. */
export const OUTLINE_STEP_SAMPLES = 256

/**
 * The lowest and the highest value in each of `columns` equal parts of `values`, in turn.
 * The parts start at `offset` and cover `length`; neither need be whole.
 */
export function peaksOf(
  values: Float32Array,
  offset: number,
  length: number,
  columns: number,
): Float32Array<ArrayBuffer> {
  const peaks = new Float32Array(2 * columns)
  for (let column = 0; column < columns; column++) {
    // Columns share their edge value, so that a trace of them has no gaps.
    const from = Math.floor(offset + (column * length) / columns)
    const to = Math.min(values.length, Math.floor(offset + ((column + 1) * length) / columns) + 1)
    let low = values[from] ?? 0
    let high = low
    for (let at = from + 1; at < to; at++) {
      const value = values[at]!
      if (value < low) low = value
      else if (value > high) high = value
    }
    peaks[2 * column] = low
    peaks[2 * column + 1] = high
  }
  return peaks
}

export function amplitudeOf(values: Float32Array): number {
  const [low, high] = peaksOf(values, 0, values.length, 1)
  return Math.max(-low!, high!)
}
