// A landmark is a moment that lies at a steady distance from a well-placed boundary, such as the start of voicing.
import { clamp } from '../../common/numbers.ts'
import type { Labelling } from './labelling.ts'
import { likelihood, Norms, shrunk, type Norm } from './norms.ts'
import { LARGEST_ERROR_MS } from './weigh.ts'

interface Landmark<Sort> {
  /** How far it lies after the boundary. */
  offsetMs: number
  /** Landmarks of different sorts have norms of their own. */
  sort: Sort
  /** The boundary belongs on it, whatever is usual in these labels. */
  isTheBoundary?: boolean
}

interface PlacedLandmark<Sort> extends Landmark<Sort> {
  norm: Norm
  /** How likely it is to lie where it does, if the right place for the boundary is this much later. 1 at best. */
  chance(shiftMs: number): number
}

const ASSUMED: Norm = { centre: 0, spread: 15 }
/** Labels and landmarks lie on frames of 5 or 10 ms. */
const LEAST_SPREAD_MS = 7
/** The most by which the window and the threshold of an analysis misplace an event. */
const ANALYSIS_SLACK_MS = 10

type Find<Sort> = (utterance: Labelling, at: number) => Landmark<Sort> | undefined

function pathOf({ phones }: Labelling, at: number, sort: string): [kind: string, ...symbols: string[]] {
  const [left, right] = [phones[at - 1]!, phones[at]!]
  // A consonant has more say than a vowel or a pause in where their join is put.
  const [first, second] = left.phoneClass === 'vowel' || left.isPause ? [right, left] : [left, right]
  return [`${sort} ${left.phoneClass} ${right.phoneClass}`, first.symbol, second.symbol]
}

/** Learns how far the landmark usually lies from each kind of join. */
export function learnLandmarks<Sort extends string>(corpus: Labelling[], find: Find<Sort>) {
  const norms = new Norms(ASSUMED, LEAST_SPREAD_MS)
  const settled: { path: ReturnType<typeof pathOf>; landmark: Landmark<Sort> }[] = []
  for (const utterance of corpus) {
    for (let at = 1; at < utterance.phones.length; at++) {
      const landmark = find(utterance, at)
      if (!landmark) continue
      const path = pathOf(utterance, at, landmark.sort)
      if (utterance.phones[at]!.isOpen) norms.add(path, landmark.offsetMs)
      else settled.push({ path, landmark })
    }
  }
  const usualMs = (centre: number, { isTheBoundary }: Landmark<Sort>) =>
    isTheBoundary ? clamp(centre, -ANALYSIS_SLACK_MS, ANALYSIS_SLACK_MS) : centre

  // An aligner can be wrong at every join of a kind, which makes its error usual. What people settled shows that.
  const biasesMs = new Map<string, number>()
  for (const [kind, own] of Map.groupBy(settled, ({ path }) => path[0])) {
    const missesMs = own.map(
      ({ path, landmark }) => landmark.offsetMs - usualMs(norms.of(path).centre, landmark),
    )
    biasesMs.set(kind, shrunk(missesMs, ASSUMED).centre)
  }

  return (utterance: Labelling, at: number): PlacedLandmark<Sort> | undefined => {
    const landmark = find(utterance, at)
    if (!landmark) return undefined
    const { offsetMs, sort } = landmark
    const path = pathOf(utterance, at, sort)
    const { centre, spread } = norms.of(path)
    const norm = { centre: usualMs(centre, landmark) + (biasesMs.get(path[0]) ?? 0), spread }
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
