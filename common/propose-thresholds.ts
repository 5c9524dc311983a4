import { DEFAULT_THRESHOLDS_MS, type PauseGroup, type ThresholdsMs } from './thresholds.ts'

/** Lengths within 1% share a bin, which bounds the search whatever the size of the corpus. */
const BINS_PER_LOG_UNIT = 100

interface Bin {
  shortestMs: number
  longestMs: number
  /** Running totals, up to and including this bin. */
  count: number
  logSum: number
}

function cumulativeBins(groups: PauseGroup[]): Bin[] {
  const sorted = groups.toSorted((a, b) => a.pauseMs - b.pauseMs)
  const binned = Map.groupBy(sorted, ({ pauseMs }) => Math.floor(Math.log(pauseMs) * BINS_PER_LOG_UNIT))
  let [count, logSum] = [0, 0]
  return [...binned.values()].map((members) => {
    for (const group of members) {
      count += group.count
      logSum += group.count * Math.log(group.pauseMs)
    }
    return { shortestMs: members[0]!.pauseMs, longestMs: members.at(-1)!.pauseMs, count, logSum }
  })
}

/** The middle of the gap between two bins, in whole milliseconds where one fits. */
function thresholdBetween(below: Bin, above: Bin): number {
  const middleMs = Math.round(Math.sqrt(below.longestMs * above.shortestMs))
  return middleMs > below.longestMs && middleMs <= above.shortestMs ? middleMs : above.shortestMs
}

/** Splits the log lengths into the three classes with the least variance inside them (Otsu's method). */
export function proposeThresholds(groups: PauseGroup[]): ThresholdsMs {
  const bins = cumulativeBins(groups)
  if (bins.length < 3) return DEFAULT_THRESHOLDS_MS

  const spread = (last: Bin, before?: Bin) =>
    (last.logSum - (before?.logSum ?? 0)) ** 2 / (last.count - (before?.count ?? 0))
  let best = { score: -Infinity, short: 0, medium: 1 }
  for (let short = 0; short < bins.length - 2; short++) {
    for (let medium = short + 1; medium < bins.length - 1; medium++) {
      const score =
        spread(bins[short]!) + spread(bins[medium]!, bins[short]) + spread(bins.at(-1)!, bins[medium])
      if (score > best.score) best = { score, short, medium }
    }
  }
  const after = (last: number) => thresholdBetween(bins[last]!, bins[last + 1]!)
  return [after(best.short), after(best.medium)]
}
