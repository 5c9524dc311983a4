/** Both stretches must lie inside their arrays. */
export function dotProduct(a: Float32Array, aStart: number, b: Float32Array, bStart: number, length: number) {
  let sum = 0
  for (let i = 0; i < length; i++) sum += a[aStart + i]! * b[bStart + i]!
  return sum
}

export const SHIFTS_AT_ONCE = 4

/**
 * Writes the dot products for `bStart` and the three starts after it to `output`, from `outputStart`.
 * Reading an array costs more than multiplying, and this reads each value once for all four.
 */
export function shiftedDotProducts(
  a: Float32Array,
  aStart: number,
  b: Float32Array,
  bStart: number,
  length: number,
  output: Float32Array | Float64Array,
  outputStart: number,
): void {
  let sum0 = 0
  let sum1 = 0
  let sum2 = 0
  let sum3 = 0
  let b0 = b[bStart]!
  let b1 = b[bStart + 1]!
  let b2 = b[bStart + 2]!
  for (let p = aStart, q = bStart + 3, end = aStart + length; p < end; p++, q++) {
    const value = a[p]!
    const b3 = b[q]!
    sum0 += value * b0
    sum1 += value * b1
    sum2 += value * b2
    sum3 += value * b3
    b0 = b1
    b1 = b2
    b2 = b3
  }
  output[outputStart] = sum0
  output[outputStart + 1] = sum1
  output[outputStart + 2] = sum2
  output[outputStart + 3] = sum3
}
