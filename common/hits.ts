// What a hit of a search is in an utterance's labels, as they were found and after any edit.
import {
  indexAt,
  PHONE_TIER,
  phoneItems,
  spanOf,
  WORD_TIER,
  type Annotation,
  type Span,
} from './annotation.ts'
import type { Hit, Target } from './api/search.ts'
import { PAUSE_SYMBOL } from './phone-set.ts'
import { segmentsOf } from './segments.ts'

/** What the labels say of a hit. */
type Reading = Omit<Hit, 'utteranceId' | 'stem' | 'sampleRate'>

export const tierOfHit = (target: Target): number => (target === 'word' ? WORD_TIER : PHONE_TIER)

/** Those that a hit is about: where the phones of a join meet, or both edges of a phone or a word. */
export function boundariesOf({
  startSample,
  endSample,
  boundarySample,
}: Span & Pick<Hit, 'boundarySample'>): number[] {
  return boundarySample === null ? [startSample, endSample] : [boundarySample]
}

const centreOf = (span: Span) => (span.startSample + span.endSample) / 2

/** The hit that starts at `startSample`. There is none for a join whose left side ends the recording. */
export function readHit(annotation: Annotation, target: Target, startSample: number): Reading | undefined {
  const [items, words] = [phoneItems(annotation), annotation.tiers[WORD_TIER]!]
  const word = spanOf(words, indexAt(words.items, startSample), annotation.sampleCount)
  const segments = segmentsOf(annotation, target === 'word' ? word : { startSample, endSample: startSample })
  const at = segments.findIndex((segment) => segment.endSample > startSample)
  const own = target === 'word' ? [word] : segments.slice(at, at + (target === 'join' ? 2 : 1))
  if (target === 'join' && own.length < 2) return undefined

  const span = { startSample: own[0]!.startSample, endSample: own.at(-1)!.endSample }
  const boundarySample = own[1]?.startSample ?? null
  const edges = annotation.tiers[tierOfHit(target)]!.items
  const isPlaced = (sample: number) =>
    sample === 0 || sample === annotation.sampleCount || edges[indexAt(edges, sample)]!.by !== undefined
  return {
    ...span,
    target,
    boundarySample,
    phones: segments.map(({ firstIndex, startSample, endSample }) => ({
      label: items[firstIndex]!.label || PAUSE_SYMBOL,
      startSample,
      endSample,
    })),
    word: own.map((part) => words.items[indexAt(words.items, centreOf(part))]!.label).find(Boolean) ?? '',
    isConfirmed: annotation.status === 'done' || boundariesOf({ ...span, boundarySample }).every(isPlaced),
  }
}

/** A hit's phones, parted into its own and those before and after it. */
export function partsOf({ phones, startSample, endSample }: Reading) {
  const sideOf = (phone: Span) =>
    centreOf(phone) < startSample ? 'before' : centreOf(phone) < endSample ? 'own' : 'after'
  const { before = [], own = [], after = [] } = Object.groupBy(phones, sideOf)
  return { before, own, after }
}

const nameOf = (hit: Reading) =>
  hit.target === 'word'
    ? hit.word
    : partsOf(hit)
        .own.map(({ label }) => label)
        .join(' ')

/** Shared edges count most, as one edit moves at most one; then the same labels; then the overlap. */
function likeness(old: Reading, hit: Reading): number {
  const edges = (['startSample', 'boundarySample', 'endSample'] as const).filter(
    (edge) => old[edge] === hit[edge],
  )
  const overlap = Math.min(old.endSample, hit.endSample) - Math.max(old.startSample, hit.startSample)
  return (
    2 * edges.length + Number(nameOf(old) === nameOf(hit)) + overlap / (1 + old.endSample - old.startSample)
  )
}

/** Finds a hit again by its place, in labels that may have been edited. Undefined if its boundary is gone. */
export function refindHit(hit: Hit, annotation: Annotation): Hit | undefined {
  const { items } = annotation.tiers[tierOfHit(hit.target)]!
  const candidates = items
    .slice(indexAt(items, hit.startSample), indexAt(items, hit.endSample - 1) + 1)
    .flatMap(({ sample }) => readHit(annotation, hit.target, sample) ?? [])
    .filter(({ boundarySample }) => boundarySample === null || boundarySample < hit.endSample)
  const [best] = candidates.sort((a, b) => likeness(hit, b) - likeness(hit, a))
  return best && { ...hit, ...best }
}
