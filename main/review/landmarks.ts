// A landmark is a moment that lies at a steady distance from a well-placed boundary, such as the start of voicing.
import { clamp } from '../../common/numbers.ts'
import type { Labelling } from './labelling.ts'
import { likelihood, Norms, type Norm } from './norms.ts'
import { LARGEST_ERROR_MS } from './weigh.ts'

interface Landmark<Sort> {
  /** How far it lies after the boundary. */
  offsetMs: number
  /** Landmarks of different sorts have norms of their own. */
  sort: Sort
}

interface PlacedLandmark<Sort> extends Landmark<Sort> {
  norm: Norm
  /** How likely it is to lie where it does, if the right place for the boundary is this much later. 1 at best. */
  chance(shiftMs: number): number
}

const ASSUMED: Norm = { centre: 0, spread: 15 }
/** Labels and landmarks lie on frames of 5 or 10 ms. */
const LEAST_SPREAD_MS = 7

/** Learns how far the landmark usually lies from each kind of join. */
export function learnLandmarks<Sort extends string>(
  corpus: Labelling[],
  find: (utterance: Labelling, at: number) => Landmark<Sort> | undefined,
): (utterance: Labelling, at: number) => PlacedLandmark<Sort> | undefined {
  const norms = new Norms(ASSUMED, LEAST_SPREAD_MS)
  const pathOf = ({ phones }: Labelling, at: number, sort: Sort) => {
    const [left, right] = [phones[at - 1]!, phones[at]!]
    // A consonant has more say than a vowel or a pause in where their join is put.
    const [first, second] = left.phoneClass === 'vowel' || left.isPause ? [right, left] : [left, right]
    return [`${sort} ${left.phoneClass} ${right.phoneClass}`, first.symbol, second.symbol]
  }
  for (const utterance of corpus) {
    for (let at = 1; at < utterance.phones.length; at++) {
      const landmark = find(utterance, at)
      if (landmark) norms.add(pathOf(utterance, at, landmark.sort), landmark.offsetMs)
    }
  }
  return (utterance, at) => {
    const landmark = find(utterance, at)
    if (!landmark) return undefined
    const { offsetMs, sort } = landmark
    const norm = norms.of(pathOf(utterance, at, sort))
    // A gross error counts as the largest that is weighed.
    const seenMs = clamp(offsetMs, norm.centre - LARGEST_ERROR_MS, norm.centre + LARGEST_ERROR_MS)
    return { offsetMs, sort, norm, chance: (shiftMs) => likelihood(seenMs - shiftMs, norm) }
  }
}

/**
 * Where a track turns from zero to more, or with `turnsOn` false the reverse: before `ms` if it has turned by
 * then, and otherwise after. `frame` is the first of the new state.
 */
export function changeAround(
  track: Uint8Array,
  frameMs: number,
  ms: number,
  turnsOn: boolean,
  reachMs: number,
) {
  const hasTurned = (frame: number) => track[frame]! > 0 === turnsOn
  const here = Math.min(Math.round(ms / frameMs), track.length - 1)
  const step = hasTurned(here) ? -1 : 1
  for (let frame = step < 0 ? here : here + 1; frame > 0 && frame < track.length; frame += step) {
    const offsetMs = (frame - 0.5) * frameMs - ms
    if (Math.abs(offsetMs) > reachMs) break
    if (hasTurned(frame) && !hasTurned(frame - 1)) return { frame, offsetMs }
  }
  return undefined
}

export function distanceText(offsetMs: number): string {
  const ms = Math.round(offsetMs)
  return ms < 0 ? `${-ms} ms before` : `${ms} ms after`
}
