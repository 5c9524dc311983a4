import type { PhoneClass } from '../../../common/phone-set.ts'
import { DIMENSIONS } from './features.ts'

/** Each is passed from left to right, so a phone lasts at least as many frames. */
export const STATES_PER_PHONE = 4
/** The pause is the first of a model's sounds. */
export const PAUSE = 0

export interface Sound {
  symbol: string
  class: PhoneClass | 'pause'
}

/** Hidden Markov models of a speaker's sounds. Sound p has the states from `p * STATES_PER_PHONE` on. */
export interface Model {
  sounds: Sound[]
  /** State s has the Gaussians from `firstGaussians[s]` up to `firstGaussians[s + 1]`. */
  firstGaussians: Int32Array
  /** `DIMENSIONS` numbers for each Gaussian. */
  means: Float32Array
  /** The inverses of the variances. */
  precisions: Float32Array
  /** The logarithm of each Gaussian's weight and height. */
  logPeaks: Float32Array
  /** For each state, the chance of staying in it for another frame. */
  stayChances: Float32Array
}

export interface Gaussian {
  weight: number
  means: Float64Array
  variances: Float64Array
}

export interface State {
  gaussians: Gaussian[]
  stayChance: number
}

export function packModel(sounds: Sound[], states: State[]): Model {
  const gaussians = states.flatMap((state) => state.gaussians)
  const firstGaussians = new Int32Array(states.length + 1)
  states.forEach((state, at) => (firstGaussians[at + 1] = firstGaussians[at]! + state.gaussians.length))
  const means = new Float32Array(gaussians.length * DIMENSIONS)
  const precisions = new Float32Array(means.length)
  const logPeaks = Float32Array.from(gaussians, (gaussian, at) => {
    means.set(gaussian.means, at * DIMENSIONS)
    precisions.set(
      gaussian.variances.map((variance) => 1 / variance),
      at * DIMENSIONS,
    )
    return gaussian.variances.reduce(
      (log, variance) => log - Math.log(2 * Math.PI * variance) / 2,
      Math.log(gaussian.weight),
    )
  })
  const stayChances = Float32Array.from(states, (state) => state.stayChance)
  return { sounds, firstGaussians, means, precisions, logPeaks, stayChances }
}

export function gaussianScore(model: Model, gaussian: number, vectors: Float32Array, frame: number): number {
  const { means, precisions } = model
  let even = 0
  let odd = 0
  for (let x = frame * DIMENSIONS, g = gaussian * DIMENSIONS, end = g + DIMENSIONS; g < end; x += 2, g += 2) {
    const first = vectors[x]! - means[g]!
    const second = vectors[x + 1]! - means[g + 1]!
    even += first * first * precisions[g]!
    odd += second * second * precisions[g + 1]!
  }
  return model.logPeaks[gaussian]! - (even + odd) / 2
}

/** The log-likelihoods of a recording's frames. A state's is that of its best Gaussian. */
export class Scorer {
  readonly model: Model
  readonly vectors: Float32Array
  readonly frameCount: number
  readonly #scores: Float64Array
  readonly #scoredFrames: Int32Array

  constructor(model: Model, vectors: Float32Array) {
    this.model = model
    this.vectors = vectors
    this.frameCount = vectors.length / DIMENSIONS
    this.#scores = new Float64Array(model.stayChances.length)
    this.#scoredFrames = new Int32Array(model.stayChances.length).fill(-1)
  }

  /** A state that comes up again in the same frame costs nothing. */
  score(state: number, frame: number): number {
    if (this.#scoredFrames[state] === frame) return this.#scores[state]!
    const { model, vectors } = this
    let best = -Infinity
    for (let gaussian = model.firstGaussians[state]!; gaussian < model.firstGaussians[state + 1]!; gaussian++)
      best = Math.max(best, gaussianScore(model, gaussian, vectors, frame))
    this.#scoredFrames[state] = frame
    return (this.#scores[state] = best)
  }
}
