// The second stage: which rises are the voice's. Noise rises as it falls and keeps no time; the folds do neither.
import { BAND_MS } from './lx-band.ts'
import type { Rise } from './lx-rises.ts'

const SURROUNDINGS = 20 * BAND_MS
/** A rise this many times the RMS of the falls round it is no accident, however irregular the voice. */
const SHARP_CREST = 6
/** A closure is this much steeper than the steepest fall of its cycle. A click and a hum are not. */
const LEAST_LOPSIDEDNESS = 1.15
const CLICK_REACH = 1.5 * BAND_MS

const LONGEST_PERIOD = 25 * BAND_MS
/** Blunt rises are no accident either when enough come in step, and alike. */
const REGULARITIES: Regularity[] = [
  { count: 5, longestPeriod: LONGEST_PERIOD, periodRatio: 1.2, lopsidedness: LEAST_LOPSIDEDNESS },
  // In a high voice the cycle may be all but a sine. So is hum, but that is lower.
  { count: 12, longestPeriod: 5 * BAND_MS, periodRatio: 1.12, lopsidedness: 0 },
]
const REGULAR_STEEPNESS_RATIO = 1.5

/** A blunt rise out of step is taken on the word of a sure one that is not far steeper. */
const LEAST_SHARE_OF_SURE = 0.15
/** If it is no steeper than this over the falls of its cycle it is doubtful, and a few in a row end the chain. */
const FOLLOWING_LOPSIDEDNESS = 1.25
const CYCLE_REACH = 8 * BAND_MS
const MOST_DOUBTS = 5
/** Unless it keeps the period, within this ratio. */
const FOLLOWING_PERIOD_RATIO = 1.15
/** Creak can leave this long between pulses. A rise with no other so near is a pop. */
const LONGEST_GAP = 100 * BAND_MS

interface Regularity {
  count: number
  longestPeriod: number
  periodRatio: number
  lopsidedness: number
}

export function voicedRises<R extends Rise>(rises: R[], slope: Float32Array): R[] {
  const sharp = new Set(withoutPops(rises.filter((rise) => isSharp(rise, slope))))
  const isSure = rises.map((rise) => sharp.has(rise))
  for (const regularity of REGULARITIES) {
    // Each pass counts how many rises up to this one have kept step.
    for (let at = 1, inStep = 1; at < rises.length; at++) {
      if (!areAlike(rises[at - 1]!, rises[at]!, slope, regularity)) inStep = 1
      else inStep = keepsStep(rises, at, regularity.periodRatio) ? inStep + 1 : 2
      if (inStep >= regularity.count) isSure.fill(true, at + 1 - regularity.count, at + 1)
    }
  }
  const forward = followers(rises, isSure, slope)
  const backward = followers(rises.toReversed(), isSure.toReversed(), slope).reverse()
  return rises.filter((_, at) => forward[at] || backward[at])
}

function steepestFall(slope: Float32Array, start: number, end: number): number {
  let fall = 0
  for (let i = Math.max(0, start); i < Math.min(end, slope.length); i++) fall = Math.max(fall, -slope[i]!)
  return fall
}

function isLopsided({ index, steepness }: Rise, slope: Float32Array, reach: number, ratio: number): boolean {
  return steepness > ratio * steepestFall(slope, index - reach, index + reach)
}

function isSharp(rise: Rise, slope: Float32Array): boolean {
  if (!isLopsided(rise, slope, CLICK_REACH, LEAST_LOPSIDEDNESS)) return false
  const { index, steepness } = rise
  let squares = 0
  let falling = 0
  const end = Math.min(slope.length, index + SURROUNDINGS)
  for (let i = Math.max(0, index - SURROUNDINGS); i < end; i++) {
    if (slope[i]! >= 0) continue
    squares += slope[i]! * slope[i]!
    falling++
  }
  return steepness > SHARP_CREST * Math.sqrt(squares / falling)
}

const ratioOf = (a: number, b: number) => Math.max(a / b, b / a)

function areAlike(
  a: Rise,
  b: Rise,
  slope: Float32Array,
  { longestPeriod, lopsidedness }: Regularity,
): boolean {
  return (
    b.index - a.index <= longestPeriod &&
    ratioOf(a.steepness, b.steepness) <= REGULAR_STEEPNESS_RATIO &&
    b.steepness > lopsidedness * steepestFall(slope, a.index, b.index)
  )
}

function keepsStep(rises: Rise[], at: number, periodRatio: number): boolean {
  const periodBefore = (rise: number) => rises[rise]!.index - rises[rise - 1]!.index
  return at > 1 && ratioOf(periodBefore(at), periodBefore(at - 1)) <= periodRatio
}

/** The sure rises, and those that lead on from them in the order given, as voicing fades or turns to creak. */
function followers(rises: Rise[], isSure: boolean[], slope: Float32Array): boolean[] {
  const isKept = [...isSure]
  let lastIndex = -Infinity
  let leastSteepness = 0
  /** These are kept only if a better rise comes after them. */
  let doubtful: number[] = []
  for (const [at, rise] of rises.entries()) {
    const gap = Math.abs(rise.index - lastIndex)
    const isInReach = gap <= LONGEST_GAP && doubtful.length < MOST_DOUBTS
    if (isSure[at]) leastSteepness = LEAST_SHARE_OF_SURE * rise.steepness
    else if (!isInReach || rise.steepness < leastSteepness) continue

    const isInStep =
      gap <= LONGEST_PERIOD && doubtful.length === 0 && keepsStep(rises, at, FOLLOWING_PERIOD_RATIO)
    if (isSure[at] || isInStep || isLopsided(rise, slope, CYCLE_REACH, FOLLOWING_LOPSIDEDNESS)) {
      for (const kept of isInReach && gap <= LONGEST_PERIOD ? [...doubtful, at] : [at]) isKept[kept] = true
      doubtful = []
    } else if (gap <= LONGEST_PERIOD) doubtful.push(at)
    else continue
    lastIndex = rise.index
  }
  return isKept
}

function withoutPops<R extends Rise>(rises: R[]): R[] {
  return rises.filter(({ index }, at) =>
    [rises[at - 1], rises[at + 1]].some((other) => other && Math.abs(other.index - index) <= LONGEST_GAP),
  )
}
