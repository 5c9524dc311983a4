import type { Span } from './annotation.ts'
import { msToSamples } from './time.ts'

/**
 * What a person has changed of the glottal closures. The rest are found from the signal each time.
 * Both lists ascend.
 */
export interface ClosureCorrections {
  addedSamples: number[]
  removedSamples: number[]
}

export const NO_CORRECTIONS: ClosureCorrections = { addedSamples: [], removedSamples: [] }

/** A correction stands for any found closure this near, so it holds if a later analysis differs a little. */
const SAME_CLOSURE_MS = 0.5

const ascending = (samples: Iterable<number>) => [...new Set(samples)].sort((a, b) => a - b)

/** Takes closures away, then adds others. A move is one of each. One put where it was found is automatic again. */
export function correctClosures(
  { addedSamples, removedSamples }: ClosureCorrections,
  change: { remove: number[]; add: number[] },
): ClosureCorrections {
  const [wasAdded, going] = [new Set(addedSamples), new Set(change.remove)]
  const removed = new Set([...removedSamples, ...change.remove.filter((sample) => !wasAdded.has(sample))])
  const added = addedSamples.filter((sample) => !going.has(sample))
  for (const sample of change.add) if (!removed.delete(sample)) added.push(sample)
  return { addedSamples: ascending(added), removedSamples: ascending(removed) }
}

export function closuresIn(closures: number[], { startSample, endSample }: Span): number[] {
  return closures.filter((closure) => closure >= startSample && closure < endSample)
}

/** The closures of `span`, given those that were found in it. */
export function correctedClosures(
  foundSamples: Iterable<number>,
  { addedSamples, removedSamples }: ClosureCorrections,
  sampleRate: number,
  span: Span,
): number[] {
  const reach = msToSamples(SAME_CLOSURE_MS, sampleRate)
  const corrected = ascending([...addedSamples, ...removedSamples])
  let next = 0
  const kept = [...foundSamples].filter((sample) => {
    while (corrected[next]! < sample - reach) next++
    return !(corrected[next]! <= sample + reach)
  })
  return ascending([...kept, ...closuresIn(addedSamples, span)])
}
