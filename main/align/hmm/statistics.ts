import { DIMENSIONS, featureVectors } from './features.ts'
import { stretchesOf, type Lattice } from './lattice.ts'
import { gaussianScore, Scorer, type Model } from './model.ts'
import { networkOf } from './network.ts'
import { runBackward, runForward, type Search } from './trellis.ts'

/** What Baum-Welch counts. All are sums, so those of several threads add up. */
export interface Statistics {
  /** For each Gaussian. */
  frames: Float64Array
  /** `DIMENSIONS` numbers for each Gaussian. */
  sums: Float64Array
  squares: Float64Array
  /** For each state, how often it was entered. */
  visits: Float64Array
}

export interface Example {
  statics: Float32Array
  lattice: Lattice
  weight: number
}

/** A frame counts toward no state that is less likely than this. */
const LEAST_CHANCE = 0.02

export function emptyStatistics(gaussianCount: number, stateCount: number): Statistics {
  return {
    frames: new Float64Array(gaussianCount),
    sums: new Float64Array(gaussianCount * DIMENSIONS),
    squares: new Float64Array(gaussianCount * DIMENSIONS),
    visits: new Float64Array(stateCount),
  }
}

export function addStatistics(total: Statistics, more: Statistics): void {
  for (const key of ['frames', 'sums', 'squares', 'visits'] as const)
    more[key].forEach((value, at) => (total[key][at]! += value))
}

export function countFrame(
  statistics: Statistics,
  gaussian: number,
  vectors: Float32Array,
  frame: number,
  weight: number,
): void {
  const { frames, sums, squares } = statistics
  frames[gaussian]! += weight
  for (let x = frame * DIMENSIONS, g = gaussian * DIMENSIONS, end = g + DIMENSIONS; g < end; x++, g++) {
    const weighted = weight * vectors[x]!
    sums[g]! += weighted
    squares[g]! += weighted * vectors[x]!
  }
}

function nearestGaussian({ model, vectors }: Scorer, state: number, frame: number): number {
  const [first, end] = [model.firstGaussians[state]!, model.firstGaussians[state + 1]!]
  let nearest = first
  for (let gaussian = first, best = -Infinity; gaussian < end && end - first > 1; gaussian++) {
    const score = gaussianScore(model, gaussian, vectors, frame)
    if (score <= best) continue
    best = score
    nearest = gaussian
  }
  return nearest
}

export interface CountRequest {
  model: Model
  examples: Example[]
  search: Omit<Search, 'sums'>
}

/** Worker task: one round of Baum-Welch over some recordings. */
export function countExamples({ model, examples, search }: CountRequest): Statistics {
  const statistics = emptyStatistics(model.logPeaks.length, model.stayChances.length)
  for (const { statics, lattice, weight } of examples) {
    const scorer = new Scorer(model, featureVectors(statics))
    for (const stretch of stretchesOf(lattice, scorer.frameCount)) {
      const network = networkOf(model, lattice, stretch)
      const trellis = runForward(network, scorer, stretch, { ...search, sums: true })
      if (!trellis) continue
      runBackward(network, trellis, (t, place, chance, entryChance) => {
        if (chance < LEAST_CHANCE) return
        const [state, frame] = [network.states[place]!, stretch.startFrame + t]
        if (network.states[place - 1] !== state) statistics.visits[state]! += weight * entryChance
        countFrame(statistics, nearestGaussian(scorer, state, frame), scorer.vectors, frame, weight * chance)
      })
    }
  }
  return statistics
}
