import { clamp } from '../../common/numbers.ts'
import { convertSample } from '../../common/time.ts'
import { dotProduct } from './dot-product.ts'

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

/** A bank takes longer to design than a unit of speech takes to filter. */
const banks = new Map<string, Float32Array[]>()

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
  const shape = [phases, reach, design.cutoff / stretch, design.kaiserBeta] as const
  const bank = banks.get(shape.join()) ?? designBank(...shape)
  banks.set(shape.join(), bank)

  const output = new Float32Array(convertSample(samples.length, fromRate, toRate))
  // Outputs `up` apart use the same taps, on inputs `down` apart, so four of them are made in one pass.
  for (let phase = 0; phase < Math.min(up, output.length); phase++) {
    const row = bank[Math.round((((phase * down) % up) * phases) / up)]!
    let first = Math.floor((phase * down) / up) + 1 - reach
    for (let i = phase; i < output.length;) {
      const inside = first >= 0 && first + 3 * down + row.length <= samples.length
      if (inside) filterFour(samples, first, down, row, output, i, up)
      else output[i] = filterOne(samples, first, row)
      const made = inside ? 4 : 1
      first += made * down
      i += made * up
    }
  }
  return output
}

function filterFour(
  samples: Float32Array,
  first: number,
  inputStride: number,
  row: Float32Array,
  output: Float32Array,
  outputStart: number,
  outputStride: number,
): void {
  let sum0 = 0
  let sum1 = 0
  let sum2 = 0
  let sum3 = 0
  for (let tap = 0; tap < row.length; tap++) {
    const weight = row[tap]!
    const i0 = first + tap
    const i1 = i0 + inputStride
    const i2 = i1 + inputStride
    sum0 += weight * samples[i0]!
    sum1 += weight * samples[i1]!
    sum2 += weight * samples[i2]!
    sum3 += weight * samples[i2 + inputStride]!
  }
  output[outputStart] = sum0
  output[outputStart + outputStride] = sum1
  output[outputStart + 2 * outputStride] = sum2
  output[outputStart + 3 * outputStride] = sum3
}

function filterOne(samples: Float32Array, first: number, row: Float32Array): number {
  if (first >= 0 && first + row.length <= samples.length)
    return dotProduct(row, 0, samples, first, row.length)
  let sum = 0
  for (let tap = 0; tap < row.length; tap++)
    sum += row[tap]! * samples[clamp(first + tap, 0, samples.length - 1)]!
  return sum
}

/** One row of taps for each fraction of a sample from 0 to 1 inclusive, each with a gain of 1 at 0 Hz. */
function designBank(phases: number, reach: number, cutoff: number, kaiserBeta: number): Float32Array[] {
  return Array.from({ length: phases + 1 }, (_, phase) => {
    const row = new Float32Array(2 * reach).map((_, tap) => {
      const distance = tap + 1 - reach - phase / phases
      const angle = Math.PI * cutoff * distance
      const window = besselI0(kaiserBeta * Math.sqrt(Math.max(0, 1 - (distance / reach) ** 2)))
      return window * (angle === 0 ? 1 : Math.sin(angle) / angle)
    })
    const gain = row.reduce((sum, weight) => sum + weight)
    return row.map((weight) => weight / gain)
  })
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
