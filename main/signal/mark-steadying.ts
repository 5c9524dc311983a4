import { dotProduct } from './dot-product.ts'
import type { Spike } from './mark-chain.ts'

/** A spike this far above the RMS of its period holds its mark as firmly as a neighbouring mark does. */
const FIRM_CREST_FACTOR = 2.6
/** Firmness rises steeply, so that clear spikes keep the voice's own jitter. */
const FIRMNESS_EXPONENT = 6
/** Keeps the equations solvable when no spike stands out. */
const LEAST_FIRMNESS = 0.02

/**
 * Marks stay on spikes that stand out, and elsewhere keep the tracked period, since marks that followed
 * noise would make a resynthesis rough. This is the least-squares balance of the two demands: a tridiagonal
 * system, solved by one sweep forward and one back.
 */
export function steadyMarks(chain: Spike[], excitation: Float32Array): number[] {
  const marks: number[] = []
  /** How firmly each mark is held by its own spike and all those before it. */
  const holds: number[] = []
  const periodAfter = (i: number) => (chain[i]!.periodSamples + chain[i + 1]!.periodSamples) / 2
  chain.forEach((spike, i) => {
    const inherited = i > 0 ? holds[i - 1]! / (1 + holds[i - 1]!) : 0
    const expected = i > 0 ? marks[i - 1]! + periodAfter(i - 1) : spike.position
    holds.push(inherited + firmness(spike, excitation))
    marks.push(spike.position + ((expected - spike.position) * inherited) / holds[i]!)
  })
  for (let i = chain.length - 2; i >= 0; i--) {
    marks[i]! += (marks[i + 1]! - periodAfter(i) - marks[i]!) / (1 + holds[i]!)
  }
  return marks
}

function firmness({ position, height, periodSamples }: Spike, excitation: Float32Array): number {
  if (height <= 0) return LEAST_FIRMNESS
  const start = Math.max(0, Math.round(position - periodSamples / 2))
  const length = Math.min(excitation.length - start, Math.round(periodSamples))
  const rms = Math.sqrt(dotProduct(excitation, start, excitation, start, length) / length)
  return LEAST_FIRMNESS + (height / rms / FIRM_CREST_FACTOR) ** FIRMNESS_EXPONENT
}
