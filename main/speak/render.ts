import type { Span } from '../../common/annotation.ts'
import { sum } from '../../common/numbers.ts'
import { overlapAdd, type Grain } from '../signal/overlap-add.ts'
import type { PitchPoint } from '../signal/pitch-contour.ts'
import { imposeOnTakes } from './impose.ts'
import { spliceTakes } from './splice.ts'
import { takesOf, type Piece, type Take } from './takes.ts'

/** What a `.pho` asks for. */
export interface Prosody {
  /** Of each piece. */
  lengthsSamples: number[]
  /** Ascending, in the speech that results. With none, the units keep their own pitch. */
  pitch: PitchPoint[]
}

export interface Rendering {
  samples: Float32Array
  /** Where each piece lies. */
  spans: Span[]
}

function betweenPauses(takes: Take[]): Take[][] {
  const phrases: Take[][] = []
  for (const take of takes) {
    if (take.pauseBeforeSamples > 0 || phrases.length === 0) phrases.push([take])
    else phrases.at(-1)!.push(take)
  }
  return phrases
}

/** Joins the pieces. With `prosody`, their pitch and lengths are changed to it. */
export function renderPieces(pieces: Piece[], pauseAfterSamples: number, prosody?: Prosody): Rendering {
  const phrases = betweenPauses(takesOf(pieces))
  const [grains, spans]: [Grain[][], Span[]] = [[], []]
  let endSample = 0
  phrases.forEach((takes, at) => {
    const pauseSamples = phrases[at + 1]?.[0]!.pauseBeforeSamples ?? pauseAfterSamples
    endSample += takes[0]!.pauseBeforeSamples
    if (prosody) {
      const first = spans.length
      const count = sum(takes.map((take) => take.pieces.length))
      for (const length of prosody.lengthsSamples.slice(first, first + count))
        spans.push({ startSample: endSample, endSample: (endSample += length) })
      grains.push(imposeOnTakes(takes, spans.slice(first), prosody.pitch, pauseSamples))
    } else {
      const spliced = spliceTakes(takes, endSample, pauseSamples)
      grains.push(spliced.grains)
      for (const span of spliced.spans) spans.push(span)
      endSample = spans.at(-1)!.endSample
    }
  })
  return { samples: overlapAdd(grains.flat(), endSample + pauseAfterSamples), spans }
}
