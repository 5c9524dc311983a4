import { dotProduct, hannWindow } from './numeric.ts'

/**
 * Normalised cross-correlation, frame by frame, of two windows that lie half a lag to either side of the
 * frame's centre. The window is a staircase of blocks one step long, so overlapping frames share their
 * products and a frame costs one new block, however long the window is.
 */
export class Correlogram {
  private readonly band: Float32Array
  private readonly stepSamples: number
  private readonly weights: Float32Array
  /** The energy of the window that starts at each sample. */
  private readonly energy: Float32Array
  /** A ring of the latest blocks' products, by lag. */
  private readonly blocks: Float32Array[]
  private readonly correlation: Float32Array
  private readonly firstWindowStart: number
  private nextBlock = 0

  /** `windowBlocks` must be even, for the window to be centred on the frame. */
  constructor(band: Float32Array, stepSamples: number, windowBlocks: number, maxLag: number) {
    const halfWindow = (windowBlocks / 2) * stepSamples
    this.firstWindowStart = maxLag
    this.band = new Float32Array(band.length + 2 * (halfWindow + maxLag + stepSamples))
    this.band.set(band, halfWindow + maxLag)
    this.stepSamples = stepSamples
    const hann = hannWindow(windowBlocks)
    const total = stepSamples * hann.reduce((sum, weight) => sum + weight)
    this.weights = hann.map((weight) => weight / total)
    this.energy = windowEnergies(this.band, stepSamples, this.weights)
    this.blocks = Array.from(this.weights, () => new Float32Array(maxLag + 1))
    this.correlation = new Float32Array(maxLag + 1)
  }

  /** The mean square under the frame's window. */
  powerAt(frame: number): number {
    return this.energy[this.firstWindowStart + frame * this.stepSamples]!
  }

  /** From -1 to 1 for each lag from `minLag` up. Frames must ascend; the next call overwrites the result. */
  correlationAt(frame: number, minLag: number): Float32Array {
    const { blocks, weights, energy, correlation } = this
    for (let block = Math.max(frame, this.nextBlock); block < frame + blocks.length; block++) {
      this.multiplyBlock(block, minLag)
    }
    this.nextBlock = frame + blocks.length

    correlation.fill(0)
    for (let i = 0; i < blocks.length / 2; i++) {
      const early = blocks[(frame + i) % blocks.length]!
      const late = blocks[(frame + blocks.length - 1 - i) % blocks.length]!
      const weight = weights[i]!
      for (let lag = minLag; lag < correlation.length; lag++) {
        correlation[lag]! += weight * (early[lag]! + late[lag]!)
      }
    }
    const start = this.firstWindowStart + frame * this.stepSamples
    for (let lag = minLag; lag < correlation.length; lag++) {
      const left = start - (lag >> 1)
      const scale = Math.sqrt(energy[left]! * energy[left + lag]!)
      correlation[lag] = scale > 0 ? correlation[lag]! / scale : 0
    }
    return correlation
  }

  private multiplyBlock(block: number, minLag: number): void {
    const { band, stepSamples } = this
    const products = this.blocks[block % this.blocks.length]!
    const start = this.firstWindowStart + block * stepSamples
    for (let lag = minLag; lag < products.length; lag++) {
      const left = start - (lag >> 1)
      products[lag] = dotProduct(band, left, band, left + lag, stepSamples)
    }
  }
}

function windowEnergies(band: Float32Array, stepSamples: number, weights: Float32Array): Float32Array {
  const energy = new Float32Array(band.length)
  let blockEnergy = 0
  for (let i = band.length - 1; i >= 0; i--) {
    const leaving = i + stepSamples < band.length ? band[i + stepSamples]! : 0
    blockEnergy += band[i]! * band[i]! - leaving * leaving
    energy[i] = Math.max(0, blockEnergy)
  }
  // In place: each window reads only blocks at or after its own start.
  for (let i = 0; i + (weights.length - 1) * stepSamples < band.length; i++) {
    let sum = 0
    for (let block = 0; block < weights.length; block++)
      sum += weights[block]! * energy[i + block * stepSamples]!
    energy[i] = sum
  }
  return energy
}
