// The first stage of finding closures: every rise of Lx that could be one.
import { BAND_MS } from './lx-band.ts'

/** A peak of the slope. */
export interface Rise {
  index: number
  steepness: number
}

/** Weaker than this beside its neighbours, a rise is a ripple. The second pulse of creak is stronger. */
const LEAST_SHARE_OF_RIVAL = 0.22
const RIVAL_REACH = 12 * BAND_MS
/** The folds may meet in two steps this far apart, front then back or bottom then top. */
const DOUBLE_PEAK_REACH = 2.5 * BAND_MS
/** Between two closures the folds part: Lx falls by at least this share of the steeper one's rise. */
const LEAST_PARTING = 0.3
/** Hum and drift rise for longer than this, measured at half their steepest. */
const LONGEST_RISE = 4 * BAND_MS

export function findRises(slope: Float32Array, leastSteepness: number): Rise[] {
  const peaks = withoutRipples(slopePeaks(slope, leastSteepness))
  return withoutDoublePeaks(peaks, slope).filter((rise) => isBrief(rise, slope))
}

function slopePeaks(slope: Float32Array, leastSteepness: number): Rise[] {
  const peaks: Rise[] = []
  for (let index = 1; index < slope.length - 1; index++) {
    const steepness = slope[index]!
    if (steepness > leastSteepness && steepness > slope[index - 1]! && steepness >= slope[index + 1]!)
      peaks.push({ index, steepness })
  }
  return peaks
}

/** Whether any peak within `reach` of the one at `at` passes the test. */
function hasNear(peaks: Rise[], at: number, reach: number, test: (other: Rise) => boolean): boolean {
  const { index } = peaks[at]!
  for (let i = at - 1; i >= 0 && index - peaks[i]!.index <= reach; i--) if (test(peaks[i]!)) return true
  for (let i = at + 1; i < peaks.length && peaks[i]!.index - index <= reach; i++)
    if (test(peaks[i]!)) return true
  return false
}

function withoutRipples(peaks: Rise[]): Rise[] {
  return peaks.filter(
    ({ steepness }, at) =>
      !hasNear(peaks, at, RIVAL_REACH, (rival) => LEAST_SHARE_OF_RIVAL * rival.steepness > steepness),
  )
}

/** Of two peaks in one closing, the steeper stands for it. */
function withoutDoublePeaks(peaks: Rise[], slope: Float32Array): Rise[] {
  return peaks.filter(
    (peak, at) =>
      !hasNear(peaks, at, DOUBLE_PEAK_REACH, (other) => {
        const isSteeper = (other.steepness - peak.steepness || peak.index - other.index) > 0
        return (
          isSteeper && fallBetween(slope, peak.index, other.index) < LEAST_PARTING * climbOf(other, slope)
        )
      }),
  )
}

function fallBetween(slope: Float32Array, a: number, b: number): number {
  let fall = 0
  for (let i = Math.min(a, b), end = Math.max(a, b); i < end; i++) if (slope[i]! < 0) fall -= slope[i]!
  return fall
}

/** How far Lx climbs without a break, within the reach of one closing. */
function climbOf({ index }: Rise, slope: Float32Array): number {
  let climb = 0
  for (let i = index; i > index - DOUBLE_PEAK_REACH && slope[i]! > 0; i--) climb += slope[i]!
  for (let i = index + 1; i < index + DOUBLE_PEAK_REACH && slope[i]! > 0; i++) climb += slope[i]!
  return climb
}

function isBrief({ index, steepness }: Rise, slope: Float32Array): boolean {
  let [first, last] = [index, index]
  while (slope[first - 1]! > steepness / 2) first--
  while (slope[last + 1]! > steepness / 2) last++
  return last - first < LONGEST_RISE
}
