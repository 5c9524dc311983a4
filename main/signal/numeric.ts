export { quantile } from '../../common/numbers.ts'

/** Where the parabola through three evenly spaced values peaks, relative to the middle one. */
export function peakOffset(before: number, peak: number, after: number): number {
  const curvature = 2 * peak - before - after
  return curvature > 0 ? (after - before) / (2 * curvature) : 0
}

export function semitonesApart(aHz: number, bHz: number): number {
  return 12 * Math.abs(Math.log2(aHz / bHz))
}

/** A Hann window without its two zeros. */
export function hannWindow(length: number): Float32Array {
  return Float32Array.from({ length }, (_, i) => Math.sin((Math.PI * (i + 1)) / (length + 1)) ** 2)
}

export interface Run {
  start: number
  /** One past the last index. */
  end: number
}

/** The unbroken runs of values above zero. */
export function positiveRuns(values: ArrayLike<number>): Run[] {
  const runs: Run[] = []
  for (let end = 0; end < values.length; end++) {
    const start = end
    while (end < values.length && values[end]! > 0) end++
    if (end > start) runs.push({ start, end })
  }
  return runs
}
