import { SHIFTS_AT_ONCE, shiftedDotProducts } from './dot-product.ts'
import { BAND_STEP_SAMPLES as STEP } from './voice-band.ts'

/** The window is a staircase of six steps, 30 ms in all, in the shape of a Hann window. */
const WINDOW_STEPS = 6
const OUTER_WEIGHT = 0.2
const MIDDLE_WEIGHT = 0.65

/**
 * Normalised cross-correlation, frame by frame, of two windows that lie half a lag to either side of the
 * frame's centre. Overlapping frames share the products of their steps, so a frame costs one new step.
 */
export class Correlogram {
  private readonly padded: Float32Array
  private readonly firstWindowStart: number
  private readonly minLag: number
  /** The energy of the window that starts at each sample. */
  private readonly energy: Float32Array
  /** A ring of the latest steps' products, by lag. */
  private readonly products: Float32Array[]
  private readonly correlation: Float32Array
  private nextStep = 0

  constructor(band: Float32Array, minLag: number, maxLag: number) {
    const margin = maxLag + WINDOW_STEPS * STEP
    this.padded = new Float32Array(band.length + 2 * margin)
    this.padded.set(band, margin)
    this.firstWindowStart = margin - (WINDOW_STEPS / 2) * STEP
    this.minLag = minLag
    this.energy = windowEnergies(this.padded)
    this.products = Array.from({ length: WINDOW_STEPS }, () => new Float32Array(maxLag + SHIFTS_AT_ONCE))
    this.correlation = new Float32Array(maxLag + 1)
  }

  energyAt(frame: number): number {
    return this.energy[this.firstWindowStart + frame * STEP]!
  }

  /** From -1 to 1, indexed by lag. Frames must ascend, and the next call overwrites the result. */
  correlationAt(frame: number): Float32Array {
    for (let step = Math.max(frame, this.nextStep); step < frame + WINDOW_STEPS; step++) this.multiply(step)
    this.nextStep = frame + WINDOW_STEPS

    const { energy, correlation, minLag } = this
    const a = this.productsOf(frame)
    const b = this.productsOf(frame + 1)
    const c = this.productsOf(frame + 2)
    const d = this.productsOf(frame + 3)
    const e = this.productsOf(frame + 4)
    const f = this.productsOf(frame + 5)
    for (let lag = minLag; lag < correlation.length;) {
      const left = this.leftStart(frame, lag)
      const leftEnergy = energy[left]!
      for (const end = Math.min(correlation.length, lag + SHIFTS_AT_ONCE); lag < end; lag++) {
        const scale = Math.sqrt(leftEnergy * energy[left + lag]!)
        correlation[lag] = scale > 0 ? taper(a[lag]!, b[lag]!, c[lag]!, d[lag]!, e[lag]!, f[lag]!) / scale : 0
      }
    }
    return correlation
  }

  private multiply(step: number): void {
    const products = this.productsOf(step)
    for (let lag = this.minLag; lag < this.correlation.length; lag += SHIFTS_AT_ONCE) {
      const left = this.leftStart(step, lag)
      shiftedDotProducts(this.padded, left, this.padded, left + lag, STEP, products, lag)
    }
  }

  private productsOf(step: number): Float32Array {
    return this.products[step % WINDOW_STEPS]!
  }

  /** Lags that are multiplied together share their left window, which moves the centre by under a sample. */
  private leftStart(step: number, firstLag: number): number {
    return this.firstWindowStart + step * STEP - ((firstLag + 2) >> 1)
  }
}

function taper(a: number, b: number, c: number, d: number, e: number, f: number): number {
  return OUTER_WEIGHT * (a + f) + MIDDLE_WEIGHT * (b + e) + c + d
}

function windowEnergies(padded: Float32Array): Float32Array {
  const sums = new Float32Array(padded.length)
  let stepEnergy = 0
  for (let i = 0; i + STEP < padded.length; i++) {
    sums[i] = stepEnergy > 0 ? stepEnergy : 0
    stepEnergy += padded[i + STEP]! * padded[i + STEP]! - padded[i]! * padded[i]!
  }
  // In place: each window reads only steps at or after its own start.
  for (let i = 0; i + WINDOW_STEPS * STEP <= padded.length; i++) {
    sums[i] = taper(
      sums[i]!,
      sums[i + STEP]!,
      sums[i + 2 * STEP]!,
      sums[i + 3 * STEP]!,
      sums[i + 4 * STEP]!,
      sums[i + 5 * STEP]!,
    )
  }
  return sums
}
