import { sum } from '../../common/numbers.ts'
import { dotProduct } from './dot-product.ts'
import { glottalExcitation } from './excitation.ts'
import { BAND_MS, closureBand } from './lx-band.ts'
import { peakOffset, positiveRuns } from './numeric.ts'

/** Sound takes 0.5 ms to the lips and 3 ms for each metre beyond. Two recorders may put it a little early. */
const EARLIEST = -2 * BAND_MS
const LATEST = 8 * BAND_MS
const LAGS = LATEST - EARLIEST + 1
const LPC_ORDER = 10
/** A steady pitch repeats the peak a period away. Of peaks this alike, the one nearest the usual delay wins. */
const ALIKE_SHARE = 0.7
const USUAL = BAND_MS
/** Unrelated speech makes a level profile, give or take this many times 1 / sqrt(closures). */
const CHANCE_EXCESS = 5
const LEAST_EXCESS = 0.4

export interface ClosuresInSpeech {
  speech: Float32Array
  /** From Lx, on its own time axis. */
  closures: number[]
}

/** How many samples after a closure its excitation reaches the microphone. 0 if the speech does not show it. */
export function microphoneDelay(excerpts: ClosuresInSpeech[], sampleRate: number): number {
  const profile = new Float64Array(LAGS)
  let bandRate = sampleRate
  for (const { speech, closures } of excerpts.filter(({ closures }) => closures.length > 0)) {
    const prepared = closureBand(speech, sampleRate)
    bandRate = prepared.bandRate
    const indices = closures.map((closure) => Math.round((closure * bandRate) / sampleRate))
    addExcitation(profile, prepared.band, bandRate, indices)
  }
  const lag = peakLag(profile)
  return lag === undefined ? 0 : Math.round((lag * sampleRate) / bandRate)
}

/** Adds the energy of the speech's excitation at each lag from each closure. Every closure adds 1 in all. */
function addExcitation(
  profile: Float64Array,
  band: Float32Array,
  bandRate: number,
  closures: number[],
): void {
  const firsts = closures
    .map((at) => at + EARLIEST)
    .filter((first) => first >= 0 && first + LAGS <= band.length)
  const isNeeded = new Uint8Array(band.length)
  for (const first of firsts) isNeeded.fill(1, first, first + LAGS)
  const excitation = glottalExcitation(band, bandRate, positiveRuns(isNeeded), LPC_ORDER)
  // The predictor is fitted with pre-emphasis. Without it here too, each spike would trail, and peak late.
  for (let i = excitation.length - 1; i > 0; i--) excitation[i]! -= excitation[i - 1]!
  for (const first of firsts) {
    const energy = dotProduct(excitation, first, excitation, first, LAGS)
    if (energy > 0)
      for (let lag = 0; lag < LAGS; lag++) profile[lag]! += excitation[first + lag]! ** 2 / energy
  }
}

function peakLag(profile: Float64Array): number | undefined {
  const closureCount = sum(profile)
  // Smoothed, so that a peak that falls between two lags is not the lower for it.
  const excess = profile
    .map((energy, at) => ((profile[at - 1] ?? energy) + energy + (profile[at + 1] ?? energy)) / 3)
    .map((energy) => (energy * LAGS) / closureCount - 1)
  const highest = Math.max(...excess)
  if (!(highest > Math.max(LEAST_EXCESS, CHANCE_EXCESS / Math.sqrt(closureCount)))) return undefined
  const lags = [...excess.keys()]
    .filter(
      (at) =>
        excess[at]! >=
        Math.max(ALIKE_SHARE * highest, ...excess.subarray(Math.max(0, at - BAND_MS), at + BAND_MS)),
    )
    .map((at) => EARLIEST + at + peakOffset(excess[at - 1]!, excess[at]!, excess[at + 1]!))
  return lags.sort((a, b) => Math.abs(a - USUAL) - Math.abs(b - USUAL))[0]
}
