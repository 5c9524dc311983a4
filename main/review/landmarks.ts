// A landmark is a moment that lies at a steady distance from a well-placed boundary, such as the start of voicing.
import type { Labelling } from './labelling.ts'
import { logLikelihood, Norms, type Norm } from './norms.ts'

export interface Landmark {
  /** How far it lies after the boundary. */
  offsetMs: number
  /** Landmarks of different sorts have norms of their own. */
  sort: string
}

export interface PlacedLandmark extends Landmark {
  norm: Norm
  fit(shiftMs: number): number
}

const ASSUMED: Norm = { centre: 0, spread: 15 }
/** Labels and landmarks lie on frames of 5 or 10 ms. */
const LEAST_SPREAD_MS = 7

/** Learns how far the landmark usually lies from each kind of join. */
export function learnLandmarks(
  corpus: Labelling[],
  find: (utterance: Labelling, at: number) => Landmark | undefined,
): (utterance: Labelling, at: number) => PlacedLandmark | undefined {
  const norms = new Norms(ASSUMED, LEAST_SPREAD_MS)
  const pathOf = ({ phones }: Labelling, at: number, { sort }: Landmark) => {
    const [left, right] = [phones[at - 1]!, phones[at]!]
    const [first, second] = left.phoneClass === 'vowel' ? [right, left] : [left, right]
    // The consonant has more say than the vowel in where a join is put.
    return [`${sort} ${left.phoneClass} ${right.phoneClass}`, first.symbol, second.symbol]
  }
  for (const utterance of corpus) {
    for (let at = 1; at < utterance.phones.length; at++) {
      const landmark = find(utterance, at)
      if (landmark) norms.add(pathOf(utterance, at, landmark), landmark.offsetMs)
    }
  }
  return (utterance, at) => {
    const landmark = find(utterance, at)
    if (!landmark) return undefined
    const { offsetMs, sort } = landmark
    const norm = norms.of(pathOf(utterance, at, landmark))
    return { offsetMs, sort, norm, fit: (shiftMs) => logLikelihood(offsetMs - shiftMs, norm) }
  }
}

/** A change further off than this belongs to another boundary. */
const REACH_MS = 250

/** The frame nearest to `ms` that is the first above zero after a zero, or with `turnsOn` false the reverse. */
export function nearestChange(track: Uint8Array, frameMs: number, ms: number, turnsOn: boolean) {
  const middle = Math.round(ms / frameMs + 0.5)
  for (let step = 0; step * frameMs <= 2 * REACH_MS; step++) {
    const frame = middle + (step % 2 === 0 ? step / 2 : -(step + 1) / 2)
    if (frame < 1 || frame >= track.length) continue
    if (track[frame]! > 0 === turnsOn && track[frame - 1]! > 0 !== turnsOn)
      return { frame, offsetMs: (frame - 0.5) * frameMs - ms }
  }
  return undefined
}

/** "35 ms later". */
export const distanceText = (offsetMs: number): string =>
  `${Math.round(Math.abs(offsetMs))} ms ${offsetMs < 0 ? 'earlier' : 'later'}`
