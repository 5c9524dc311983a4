// The pause histogram as pure arithmetic. Its axis is log10 of the length in ms.
import { gradedLevel, type PauseGroup, type ThresholdsMs } from '../../common/thresholds.ts'

/** Aligners work in 10 ms frames, and finer bins than these would show that as a comb. */
const BINS_PER_DECADE = 12
const ROUND_MS = [1, 2, 3, 5, 7]

/** Lengths are kept to a tenth of a millisecond, so this parts real pauses from marks without silence. */
export const SHORTEST_PAUSE_MS = 0.01

export interface Bin {
  fromMs: number
  belowMs: number
  /** By break level; a person may have set any. */
  counts: [number, number, number, number, number]
}

/** Bins of equal log width, from below the shortest pause and threshold to above the longest. */
export function binEdgesMs(groups: PauseGroup[], thresholdsMs: ThresholdsMs): number[] {
  const steps = [...groups.map((group) => group.pauseMs), ...thresholdsMs].map((ms) =>
    Math.floor(Math.log10(ms) * BINS_PER_DECADE),
  )
  const first = steps.reduce((a, b) => Math.min(a, b)) - 1
  const last = steps.reduce((a, b) => Math.max(a, b)) + 2
  return Array.from({ length: last - first + 1 }, (_, step) => 10 ** ((first + step) / BINS_PER_DECADE))
}

export function binPauses(groups: PauseGroup[], edgesMs: number[], thresholdsMs: ThresholdsMs): Bin[] {
  const bins = edgesMs
    .slice(1)
    .map((belowMs, at): Bin => ({ fromMs: edgesMs[at]!, belowMs, counts: [0, 0, 0, 0, 0] }))
  for (const group of groups) {
    bins.find((bin) => group.pauseMs < bin.belowMs)!.counts[gradedLevel(group, thresholdsMs)] += group.count
  }
  return bins
}

export function roundLengthsMs(fromMs: number, toMs: number): number[] {
  const lengths = []
  for (let decade = 10 ** Math.floor(Math.log10(fromMs)); decade <= toMs; decade *= 10) {
    lengths.push(...ROUND_MS.map((multiple) => multiple * decade))
  }
  return lengths.filter((ms) => ms >= fromMs && ms <= toMs)
}

/** One threshold set to `ms`, in whole milliseconds, and never past the other. */
export function withThreshold([shortMs, longMs]: ThresholdsMs, which: 0 | 1, ms: number): ThresholdsMs {
  const whole = Math.round(ms)
  return which === 0
    ? [Math.max(Math.min(whole, longMs - 1), Math.min(1, shortMs)), longMs]
    : [shortMs, Math.max(whole, shortMs + 1)]
}
