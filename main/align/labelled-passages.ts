// Passages whose phones are on the tier already, and only want new times.
import { phoneItems, type Span } from '../../common/annotation.ts'
import { segmentsOf, type Segment } from '../../common/segments.ts'
import type { Utterance } from '../corpus/utterances.ts'
import { anchorSamples } from './anchors.ts'
import { START } from './hmm/lattice.ts'
import { PassageBuilder, type Passage, type Token } from './passage.ts'
import type { SoundTable } from './sounds.ts'

const LONGEST_SECONDS = 60

/** A long recording is cut in its longest pauses, which both sides then share. Where it has none, at a boundary. */
function cutInPauses(
  segments: Segment[],
  span: Span,
  longestSamples: number,
): { segments: Segment[]; span: Span }[] {
  const lengthOf = ({ startSample, endSample }: Span) => endSample - startSample
  if (lengthOf(span) <= longestSamples) return [{ segments, span }]
  const middle = (span.startSample + span.endSample) / 2
  const isCentral = (sample: number) => Math.abs(sample - middle) < lengthOf(span) / 3
  const pause = segments
    .filter(
      ({ isPause, startSample, endSample }) => isPause && (isCentral(startSample) || isCentral(endSample)),
    )
    .reduce<Segment | undefined>(
      (longest, other) => (longest && lengthOf(longest) >= lengthOf(other) ? longest : other),
      undefined,
    )
  const cutIn = pause ?? segments.findLast(({ startSample }) => startSample <= middle)!
  const isSplit = pause || !isCentral(cutIn.startSample)
  const [from, to] = [
    Math.max(span.startSample, cutIn.startSample),
    Math.min(span.endSample, cutIn.endSample),
  ]
  const cut = isSplit ? Math.round((from + to) / 2) : cutIn.startSample
  return [
    ...cutInPauses(
      segments.filter(({ startSample }) => startSample < cut),
      { ...span, endSample: cut },
      longestSamples,
    ),
    ...cutInPauses(
      segments.filter(({ endSample }) => endSample > cut),
      { ...span, startSample: cut },
      longestSamples,
    ),
  ]
}

function piecesOf({ annotation }: Utterance, longestSeconds: number): { segments: Segment[]; span: Span }[] {
  const whole = { startSample: 0, endSample: annotation.sampleCount }
  return cutInPauses(segmentsOf(annotation), whole, longestSeconds * annotation.sampleRate)
}

export interface Retiming {
  /** Where an import had put the start of each item. */
  importedSamples?: number[]
  /** Only the boundaries inside it are free. */
  within?: Span
  /** A longer recording is cut where its labels have a pause. */
  longestSeconds?: number
}

/** A boundary that a person placed is pinned. In an utterance that is done, all are. */
export function labelledPassages(
  sounds: SoundTable,
  utterance: Utterance,
  { importedSamples, within, longestSeconds = LONGEST_SECONDS }: Retiming,
): Passage[] {
  const { id, annotation } = utterance
  const items = phoneItems(annotation)
  const anchors = anchorSamples(annotation)
  const overlaps = (span: Span) =>
    !within || (span.startSample < within.endSample && span.endSample > within.startSample)
  return piecesOf(utterance, longestSeconds)
    .filter(({ span }) => overlaps(span))
    .map(({ segments, span }) => {
      const builder = new PassageBuilder(sounds, id, annotation.sampleRate, span)
      let arc = { from: START, cost: 0 }
      for (const { firstIndex: item, startSample: sample } of segments) {
        const token: Token = { label: items[item]!.label, item }
        const isAnchor = annotation.status === 'done' || anchors.has(sample)
        const isOutside = within && (sample <= within.startSample || sample >= within.endSample)
        if (isAnchor || isOutside) builder.pin(sample)
        if (isAnchor) token.known = { sample, by: 'person' }
        else if (importedSamples) token.known = { sample: importedSamples[item]!, by: 'import' }
        arc = builder.add(token, [arc])
      }
      return builder.finish([arc])
    })
}
