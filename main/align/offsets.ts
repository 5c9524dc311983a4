// People put boundaries a little before or after the model, and alike at joins of a kind.
import type { LearntOffset } from '../../common/api/align.ts'
import { roundTo, sum } from '../../common/numbers.ts'
import { samplesToMs } from '../../common/time.ts'
import type { Sound } from './hmm/model.ts'
import type { Placed } from './listen.ts'
import type { Passage } from './passage.ts'

/** A boundary whose place is known, and how far that lies after the model's. */
export interface Lesson {
  left: number
  right: number
  offsetMs: number
  by: 'person' | 'import'
}

/** A join's offset is the sum of its terms. They are named by symbols and classes. */
export type Offsets = Map<string, number>

/** From the general to the particular, so that a few lessons teach a little about many joins. */
const TERMS: ((left: Sound, right: Sound) => string)[] = [
  () => 'all',
  (left, right) => `classes ${left.class} ${right.class}`,
  (left) => `left ${left.symbol}`,
  (_, right) => `right ${right.symbol}`,
  (left, right) => `left ${left.symbol} before ${right.class}`,
  (left, right) => `right ${right.symbol} after ${left.class}`,
  (left, right) => `pair ${left.symbol} ${right.symbol}`,
]
const ROUNDS = 6
/** Each term is drawn toward 0 as by this many lessons. */
const PRIOR_LESSONS = 4
/** A lesson this far from the fit counts half, so the correction of a gross error teaches next to nothing. */
const USUAL_ERROR_MS = 20
/** Imported times that mostly lie further off than this teach nothing. */
const STRAY_MS = 60

export function lessonsOf({ tokens, lattice, sampleRate }: Passage, freePath: Placed[]): Lesson[] {
  const lessons = freePath.flatMap(({ node, sample }, at) => {
    const { known } = tokens[node]!
    if (!known || at === 0 || Number.isNaN(sample)) return []
    const [left, right] = [lattice.nodes[freePath[at - 1]!.node]!.sound, lattice.nodes[node]!.sound]
    return { left, right, offsetMs: samplesToMs(known.sample - sample, sampleRate), by: known.by }
  })
  const { import: imported = [], person = [] } = Object.groupBy(lessons, ({ by }) => by)
  const strays = imported.filter(({ offsetMs }) => Math.abs(offsetMs) > STRAY_MS)
  return 2 * strays.length > imported.length ? person : lessons
}

function offsetMsOf(offsets: Offsets, left: Sound, right: Sound): number {
  return offsets.size === 0 ? 0 : sum(TERMS.map((term) => offsets.get(term(left, right)) ?? 0))
}

/** `base`, and a robust ridge regression of what it leaves unexplained, by backfitting. */
function refit(base: Offsets, sounds: Sound[], lessons: Lesson[]): Offsets {
  const joins = [...Map.groupBy(lessons, ({ left, right }) => left * sounds.length + right).values()].map(
    (own) => {
      const [left, right] = [sounds[own[0]!.left]!, sounds[own[0]!.right]!]
      return {
        left,
        right,
        offsetsMs: own.map(({ offsetMs }) => offsetMs),
        fitMs: offsetMsOf(base, left, right),
      }
    },
  )
  const terms = TERMS.flatMap((term) => [...Map.groupBy(joins, ({ left, right }) => term(left, right))])
  const changesMs = new Float64Array(terms.length)
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, [, members]] of terms.entries()) {
      let [total, weights] = [0, PRIOR_LESSONS]
      for (const { offsetsMs, fitMs } of members) {
        for (const offsetMs of offsetsMs) {
          const weight = 1 / (1 + ((offsetMs - fitMs) / USUAL_ERROR_MS) ** 2)
          total += weight * (offsetMs - fitMs + changesMs[at]!)
          weights += weight
        }
      }
      for (const join of members) join.fitMs += total / weights - changesMs[at]!
      changesMs[at] = total / weights
    }
  }
  const offsets = new Map(base)
  terms.forEach(([name], at) => offsets.set(name, (base.get(name) ?? 0) + changesMs[at]!))
  return offsets
}

/** People have the last word over imported labels. */
export function learnOffsets(sounds: Sound[], lessons: Lesson[], base: Offsets = new Map()): Offsets {
  const { import: imported = [], person = [] } = Object.groupBy(lessons, ({ by }) => by)
  return refit(refit(base, sounds, imported), sounds, person)
}

/** For people to read: by pair of classes, the commonest first. Of people's lessons, if there are any. */
export function summariseOffsets(offsets: Offsets, sounds: Sound[], lessons: Lesson[]): LearntOffset[] {
  const personal = lessons.filter(({ by }) => by === 'person')
  const joins = (personal.length > 0 ? personal : lessons).map(
    ({ left, right }) => [sounds[left]!, sounds[right]!] as const,
  )
  return [...Map.groupBy(joins, ([left, right]) => `${left.class} ${right.class}`).values()]
    .map((own) => ({
      left: own[0]![0].class,
      right: own[0]![1].class,
      offsetMs: roundTo(sum(own.map((join) => offsetMsOf(offsets, ...join))) / own.length, 1),
      examples: own.length,
    }))
    .sort((a, b) => b.examples - a.examples)
}

/** Where each node of a path starts once the offsets are applied. Samples have fractions, and may be out of order. */
export function offsetSamples(
  { lattice, sampleRate }: Passage,
  path: Placed[],
  sounds: Sound[],
  offsets: Offsets,
): number[] {
  const soundOf = (at: number) => sounds[lattice.nodes[path[at]!.node]!.sound]!
  return path.map(({ sample }, at) =>
    at === 0 ? sample : sample + (offsetMsOf(offsets, soundOf(at - 1), soundOf(at)) * sampleRate) / 1000,
  )
}
