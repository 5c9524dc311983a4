import { clamp } from '../../common/numbers.ts'
import {
  closureBand,
  COARSE_SCALE_MS,
  FINE_SCALE_MS,
  hissAt,
  noiseGain,
  slopeKernel,
  slopeOf,
} from './lx-band.ts'
import { polarityOf, type Polarity } from './lx-polarity.ts'
import { findRises } from './lx-rises.ts'
import { steepestInstant } from './lx-timing.ts'
import { voicedRises } from './lx-voiced-rises.ts'
import { quantile } from './numeric.ts'

/** What holds for the whole of an Lx channel, so that any stretch of it is read alike. */
export interface LxGauge {
  polarity: Polarity
  /** How much the slope is smoothed for the search. */
  scaleMs: number
  /** Nothing gentler is a closure. */
  leastSteepness: number
}

/** The steps of 16-bit and of 8-bit audio. */
const FINEST_STEP = 2 ** -15
const COARSEST_STEP = 2 ** -7
const STRONG_QUANTILE = 0.9
/** Buzz and crosstalk lie further below the strong closures than this, 32 dB. */
const LEAST_SHARE_OF_STRONG = 0.025
/** These are in deviations of the hiss. */
const LEAST_OVER_HISS = 4.5
const CLEAR_OVER_HISS = 11

/** The rises that are closures. `band` has closing upwards. */
function searchBand(band: Float32Array, scaleMs: number, leastSteepness: number) {
  const slope = slopeOf(band, scaleMs)
  const hissGain = noiseGain(slopeKernel(scaleMs))
  const audible = findRises(slope, leastSteepness)
    .map(({ index, steepness }) => ({ index, steepness, hiss: hissAt(band, index) }))
    .filter(({ steepness, hiss }) => steepness > LEAST_OVER_HISS * hissGain * hiss)
  return voicedRises(audible, slope)
}

function turnUpwards(band: Float32Array, polarity: Polarity): void {
  if (polarity < 0) for (let i = 0; i < band.length; i++) band[i] = -band[i]!
}

function smallestStep(samples: Float32Array): number {
  let smallest = Infinity
  for (let i = 1; i < samples.length && smallest > FINEST_STEP; i++)
    smallest = Math.min(smallest, Math.abs(samples[i]! - samples[i - 1]!) || Infinity)
  return smallest
}

/** Judges the channel by some excerpts, or by the whole of it as one. It finds their closures roughly on the way. */
export function gaugeLx(
  excerpts: Float32Array[],
  sampleRate: number,
): { gauge: LxGauge; closures: number[][] } {
  const bands = excerpts.map((lx) => closureBand(lx, sampleRate))
  const polarity = polarityOf(bands.map(({ band }) => slopeOf(band, FINE_SCALE_MS)))
  for (const { band } of bands) turnUpwards(band, polarity)
  // A dead channel's drift climbs by single steps. This slope is that of about four at once.
  const stepSteepness = clamp(Math.min(...excerpts.map(smallestStep)), FINEST_STEP, COARSEST_STEP)
  const search = (scaleMs: number) => {
    const found = bands.map(({ band }) => searchBand(band, scaleMs, stepSteepness))
    return { scaleMs, found, all: found.flat() }
  }

  const fine = search(FINE_SCALE_MS)
  const clearSlope = CLEAR_OVER_HISS * noiseGain(slopeKernel(FINE_SCALE_MS))
  const clear = fine.all.filter(({ steepness, hiss }) => steepness > clearSlope * hiss)
  const coarse = clear.length > fine.all.length / 2 ? undefined : search(COARSE_SCALE_MS)
  const { scaleMs, found, all } = coarse && coarse.all.length > fine.all.length ? coarse : fine

  const steepnesses = all.map((rise) => rise.steepness)
  const strong = all.length > 0 ? quantile(steepnesses, STRONG_QUANTILE) : 0
  return {
    gauge: { polarity, scaleMs, leastSteepness: Math.max(stepSteepness, LEAST_SHARE_OF_STRONG * strong) },
    closures: found.map((rises, at) => rises.map(({ index }) => (index * sampleRate) / bands[at]!.bandRate)),
  }
}

/** The instants at which contact grows fastest, as ascending sample positions with their fractions. */
export function findLxClosures(
  lx: Float32Array,
  sampleRate: number,
  { polarity, scaleMs, leastSteepness }: LxGauge = gaugeLx([lx], sampleRate).gauge,
): number[] {
  const { band, bandRate } = closureBand(lx, sampleRate)
  turnUpwards(band, polarity)
  return searchBand(band, scaleMs, leastSteepness).map(
    ({ index, hiss }) => (steepestInstant(band, index, hiss) * sampleRate) / bandRate,
  )
}
