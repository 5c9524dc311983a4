import type { Span } from '../../../common/annotation.ts'
import type { ClosureCorrections } from '../../../common/closures.ts'
import { highPassInPlace } from '../../../common/high-pass.ts'
import { readChannels, type Recording } from '../../corpus/recordings.ts'
import { explain } from '../../files/explain.ts'
import { analyseSound, shiftSpan } from '../../glottis/analyse-sound.ts'
import { correctVoicing } from '../../glottis/corrected-voicing.ts'
import { soundInMemory } from '../../glottis/sound.ts'
import { energyDb } from '../../signal/energy.ts'
import type { Run } from '../../signal/numeric.ts'
import { pitchStepSamples, type PitchRange } from '../../signal/pitch.ts'
import { framesIn } from '../../signal/voicing.ts'
import { clippedRuns } from './clipping.ts'

/** With both margins, a piece is one block of `analyseSound`. */
export const PIECE_FRAMES = 5400
const MARGIN_FRAMES = 200
/** An offset, rumble and the mains' hum are not sound. */
const RUMBLE_HZ = 90

export const [UNVOICED, VOICED_IN_SPEECH, VOICED_IN_LX] = [0, 1, 2]

/** A stretch of a recording. It starts on a pitch frame. */
export interface Piece extends Span {
  recording: Recording
  sampleRate: number
  sampleCount: number
  corrections: ClosureCorrections
  pitchRange: PitchRange
}

/** The arrays have an entry for each pitch frame. */
export interface HeardPiece {
  levelsDb: Int8Array
  voicing: Uint8Array
  /** In the recording's samples. */
  clipped: Run[]
}

/** Worker task. A file that cannot be read gives a sentence, so that the others go on. */
export async function hearPiece(piece: Piece): Promise<HeardPiece | { problem: string }> {
  const margin = MARGIN_FRAMES * pitchStepSamples(piece.sampleRate)
  const startSample = Math.max(0, piece.startSample - margin)
  const endSample = Math.min(piece.sampleCount, piece.endSample + margin)
  let channels: Float32Array[]
  try {
    channels = await readChannels(piece.recording, { startSample, endSample })
  } catch (error) {
    return { problem: explain(error) }
  }

  const own = shiftSpan(piece, -startSample)
  const frames = framesIn(own, pitchStepSamples(piece.sampleRate))
  return {
    levelsDb: levelsOf(channels[0]!, piece.sampleRate).slice(...frames),
    voicing: (await voicingOf(channels, piece, startSample)).slice(...frames),
    clipped: clippedRuns(channels[0]!.subarray(own.startSample, own.endSample)).map(({ start, end }) => ({
      start: start + piece.startSample,
      end: end + piece.startSample,
    })),
  }
}

function levelsOf(speech: Float32Array, sampleRate: number): Int8Array {
  const step = pitchStepSamples(sampleRate)
  const sound = highPassInPlace(speech.slice(), RUMBLE_HZ / sampleRate)
  return new Int8Array(Math.ceil(speech.length / step)).map((_, frame) =>
    Math.round(energyDb(sound, (frame - 1) * step, (frame + 1) * step)),
  )
}

async function voicingOf(channels: Float32Array[], piece: Piece, originSample: number): Promise<Uint8Array> {
  const { sampleRate, pitchRange, corrections } = piece
  const found = await analyseSound({ ...soundInMemory(channels, sampleRate), pitchRange })
  const within = (samples: number[]) =>
    samples
      .map((sample) => sample - originSample)
      .filter((sample) => sample >= 0 && sample < channels[0]!.length)
  const { hz, stepSamples } = correctVoicing(
    found,
    { addedSamples: within(corrections.addedSamples), removedSamples: within(corrections.removedSamples) },
    sampleRate,
  ).track
  const sources = new Uint8Array(hz.length).fill(VOICED_IN_LX)
  for (const span of found.speechSpans) sources.fill(VOICED_IN_SPEECH, ...framesIn(span, stepSamples))
  return sources.map((source, frame) => (hz[frame]! > 0 ? source : UNVOICED))
}
