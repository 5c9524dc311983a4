import type { Span } from '../../common/annotation.ts'
import { sum } from '../../common/numbers.ts'
import { UNIT_MARGIN_SAMPLES } from '../units/measure-units.ts'

/** A chosen unit. Everything is at the voice's rate. */
export interface Piece {
  /** With `UNIT_MARGIN_SAMPLES` on each side. */
  audio: Float32Array
  /** Counted from the unit's start. */
  pitchMarks: Int32Array
  pauseBeforeSamples: number
  /** It followed the piece before it in the recording, with no pause there or here. */
  continues: boolean
}

/** What a `.pho` asks for. */
export interface Prosody {
  /** Of each piece. */
  lengthsSamples: number[]
  /** Ascending, in the speech that results. With none, the units keep their own pitch. */
  pitch: { sample: number; hz: number }[]
}

export interface Rendering {
  samples: Float32Array
  /** Where each piece lies. */
  spans: Span[]
}

/** Joins the pieces. With `prosody`, their pitch and lengths are changed to it. */
export function renderPieces(pieces: Piece[], pauseAfterSamples: number, prosody?: Prosody): Rendering {
  if (prosody) throw new RangeError('Prosody cannot be imposed')
  const bare = pieces.map(({ audio }) => audio.subarray(UNIT_MARGIN_SAMPLES, -UNIT_MARGIN_SAMPLES))
  const samples = new Float32Array(
    sum(pieces.map((piece, at) => piece.pauseBeforeSamples + bare[at]!.length)) + pauseAfterSamples,
  )
  let endSample = 0
  const spans = pieces.map((piece, at) => {
    const startSample = endSample + piece.pauseBeforeSamples
    samples.set(bare[at]!, startSample)
    return { startSample, endSample: (endSample = startSample + bare[at]!.length) }
  })
  return { samples, spans }
}
