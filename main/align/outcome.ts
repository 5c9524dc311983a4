// From what the model heard in an utterance's passages to its new labels, or to the reason why it gets none.
import type { Annotation } from '../../common/annotation.ts'
import { roundTo } from '../../common/numbers.ts'
import { msToSamples } from '../../common/time.ts'
import type { Sound } from './hmm/model.ts'
import { laidOut } from './lay-out.ts'
import type { Heard } from './listen.ts'
import { verdictOf, type FitLimits } from './mismatch.ts'
import { offsetSamples, type Offsets } from './offsets.ts'
import { sampleAt, type Passage } from './passage.ts'
import type { Plan } from './plan.ts'
import { Refusal } from './refusal.ts'
import { retimed } from './retime.ts'
import { settle, SHORTEST_PHONE_MS } from './settle.ts'

export interface Knowledge {
  sounds: Sound[]
  offsets: Offsets
  limits: FitLimits
}

/** The sample at which each node of the path is held, if it is. */
function heldSamples({ lattice, pinSamples, startSample }: Passage, { path }: Heard): (number | undefined)[] {
  let pin = 0
  return path.map(({ node }, at) => {
    if (at === 0) return startSample
    return (lattice.pins[pin]?.firstNode ?? Infinity) <= node ? pinSamples[pin++] : undefined
  })
}

/** Throws a `Refusal` if the recording has no room for new phones. */
export function alignedAnnotation(
  { utterance, parts, ignoresTimes }: Plan,
  heard: Map<Passage, Heard>,
  { sounds, offsets }: Knowledge,
): Annotation {
  let { annotation } = utterance
  const wanted = new Map<number, number>()
  for (const { passage, fills } of parts) {
    const { path } = heard.get(passage)!
    const held = heldSamples(passage, heard.get(passage)!)
    const samples = offsetSamples(passage, path, sounds, offsets)
    const cramped = samples.findIndex(Number.isNaN)
    if (fills ? cramped >= 0 : samples.every(Number.isNaN) && passage.lattice.pins.length === 0)
      throw new Refusal('mismatch', 'The recording is too short for so many phones.', held[cramped])

    if (!fills) {
      for (const [at, { node }] of path.entries())
        if (held[at] === undefined && !Number.isNaN(samples[at]))
          wanted.set(passage.tokens[node]!.item!, samples[at]!)
      continue
    }
    const gapSamples = msToSamples(SHORTEST_PHONE_MS, passage.sampleRate)
    const settled = settle(
      [...samples, passage.endSample].map((sample, at) => {
        const fixed = at === samples.length ? sample : held[at]
        return {
          sample,
          gapSamples: held[at - 1] !== undefined && fixed !== undefined ? 1 : gapSamples,
          lowestSample: fixed ?? 0,
          highestSample: fixed ?? Infinity,
        }
      }),
    )
    const phones = path
      .map(({ node }, at) => ({ ...passage.tokens[node]!, sample: settled[at]! }))
      .filter(({ sample }) => sample >= fills.startSample && sample < fills.endSample)
    annotation = laidOut(annotation, { ...fills, phones })
  }
  return wanted.size > 0 ? retimed(annotation, wanted, ignoresTimes) : annotation
}

export interface Doubt {
  verdict: 'doubtful' | 'mismatch'
  reason: string
  sample: number
}

/** The worst of the utterance's passages, if any fits badly. */
export function doubtOf(
  { utterance, parts }: Plan,
  heard: Map<Passage, Heard>,
  limits: FitLimits,
): Doubt | undefined {
  const doubts = parts.flatMap(({ passage }) => {
    const { fit } = heard.get(passage)!
    const verdict = verdictOf(fit, limits)
    return verdict === 'matches'
      ? []
      : { verdict, badness: fit.worst.mean, sample: Math.round(sampleAt(passage, fit.worst.frame)) }
  })
  const [worst] = doubts.sort((a, b) => b.badness - a.badness)
  if (!worst) return undefined
  const { sample } = worst
  const seconds = roundTo(sample / utterance.annotation.sampleRate, 1)
  // One bad stretch must not cost a long recording all its labels.
  const isMismatch = 2 * doubts.filter(({ verdict }) => verdict === 'mismatch').length >= parts.length
  return isMismatch
    ? {
        verdict: 'mismatch',
        sample,
        reason: `The speech does not match its transcript, least of all near ${seconds} s.`,
      }
    : {
        verdict: 'doubtful',
        sample,
        reason: `The speech fits its transcript badly near ${seconds} s. A word may be missing, added or different.`,
      }
}
