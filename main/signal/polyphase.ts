import { convertSample } from '../../common/time.ts'
import { clamp, dotProduct } from './numeric.ts'

/** A low-pass filter: a sinc under a Kaiser window, measured at the lower of the two rates. */
export interface SincDesign {
  /** How far the filter reaches to each side, in samples. Longer is steeper and slower. */
  reachSamples: number
  /** Where the gain is one half, as a share of the Nyquist frequency. */
  cutoff: number
  kaiserBeta: number
}

/** Rates with no large common divisor use the nearest of this many phases, an error under -68 dB. */
const MAX_PHASES = 4096

/** Changes the rate with no delay. Beyond its ends the signal holds its value, so an offset makes no click. */
export function filterToRate(
  samples: Float32Array,
  fromRate: number,
  toRate: number,
  design: SincDesign,
): Float32Array {
  const divisor = greatestCommonDivisor(fromRate, toRate)
  const up = toRate / divisor
  const down = fromRate / divisor
  const phases = Math.min(up, MAX_PHASES)
  const stretch = Math.max(1, fromRate / toRate)
  const reach = Math.ceil(design.reachSamples * stretch)
  const taps = 2 * reach
  const bank = designBank(phases, reach, design.cutoff / stretch, design.kaiserBeta)

  const output = new Float32Array(convertSample(samples.length, fromRate, toRate))
  const wholeStep = Math.floor(down / up)
  const partStep = down % up
  // The position is kept in integers, so it cannot drift over a long recording.
  let first = 1 - reach
  let part = 0
  for (let i = 0; i < output.length; i++) {
    const row = taps * (phases === up ? part : Math.round((part * phases) / up))
    output[i] =
      first >= 0 && first + taps <= samples.length
        ? dotProduct(samples, first, bank, row, taps)
        : heldDotProduct(samples, first, bank, row, taps)
    first += wholeStep
    part += partStep
    if (part >= up) {
      part -= up
      first++
    }
  }
  return output
}

/** One row of taps for each fraction of a sample from 0 to 1 inclusive, each with a gain of 1 at 0 Hz. */
function designBank(phases: number, reach: number, cutoff: number, kaiserBeta: number): Float32Array {
  const taps = 2 * reach
  const bank = new Float32Array((phases + 1) * taps)
  for (let phase = 0; phase <= phases; phase++) {
    const row = bank.subarray(phase * taps, (phase + 1) * taps)
    let gain = 0
    for (let tap = 0; tap < taps; tap++) {
      const distance = tap + 1 - reach - phase / phases
      const angle = Math.PI * cutoff * distance
      const window = besselI0(kaiserBeta * Math.sqrt(Math.max(0, 1 - (distance / reach) ** 2)))
      row[tap] = window * (angle === 0 ? 1 : Math.sin(angle) / angle)
      gain += row[tap]!
    }
    for (let tap = 0; tap < taps; tap++) row[tap]! /= gain
  }
  return bank
}

function heldDotProduct(samples: Float32Array, first: number, bank: Float32Array, row: number, taps: number) {
  let sum = 0
  for (let tap = 0; tap < taps; tap++) {
    sum += samples[clamp(first + tap, 0, samples.length - 1)]! * bank[row + tap]!
  }
  return sum
}

function besselI0(x: number): number {
  let sum = 1
  for (let k = 1, term = 1; term > 1e-10 * sum; k++) {
    term *= (x * x) / (4 * k * k)
    sum += term
  }
  return sum
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b)
}
