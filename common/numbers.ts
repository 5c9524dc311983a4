export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high)
}

export function sum(values: Iterable<number>): number {
  let total = 0
  for (const value of values) total += value
  return total
}

export function roundTo(value: number, decimals: number): number {
  const scale = 10 ** decimals
  return Math.round(value * scale) / scale
}

/** "1 file", "1,200 files". */
export function counted(count: number, noun: string): string {
  // `toLocaleString` would load the locale data, which takes a short command 20 ms.
  const grouped = String(roundTo(count, 3)).replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
  return `${grouped} ${noun}${count === 1 ? '' : 's'}`
}

/** "45%", "61.8%". */
export const formatPercent = (share: number): string => `${roundTo(100 * share, 1)}%`

export const formatBytes = (bytes: number): string =>
  bytes < 1e9 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e9).toFixed(2)} GB`

/** The value that `share` of the values lie below; always one of them. There must be at least one. */
export function quantile(values: ArrayLike<number>, share: number): number {
  const sorted = new Float64Array(values).sort()
  return sorted[Math.round(share * (sorted.length - 1))]!
}
