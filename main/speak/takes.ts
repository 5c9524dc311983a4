// Units that ran on in their recording, put together again, and how such a take begins and ends.
import type { Span } from '../../common/annotation.ts'
import { sum } from '../../common/numbers.ts'
import { msToSamples } from '../../common/time.ts'
import { UNIT_MARGIN_SAMPLES, VOICE_RATE } from '../units/measure-units.ts'

export const LONGEST_PERIOD_SAMPLES = UNIT_MARGIN_SAMPLES
/** An edge is voiced if a pitch mark lies within this many periods of it. */
const VOICED_EDGE_PERIODS = 1.25
const PAUSE_FADE_SAMPLES = msToSamples(10, VOICE_RATE)
const LEAST_FADE_SAMPLES = msToSamples(2.5, VOICE_RATE)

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

/** Every position is an index into `audio`, which has a margin on each side of the take's span. */
export interface Take extends Span {
  audio: Float32Array
  pitchMarks: number[]
  pieces: Span[]
  pauseBeforeSamples: number
}

export type Side = 'start' | 'end'

export function takesOf(pieces: Piece[]): Take[] {
  const runs: Piece[][] = []
  for (const piece of pieces) {
    if (piece.continues && runs.length > 0) runs.at(-1)!.push(piece)
    else runs.push([piece])
  }
  return runs.map(takeOf)
}

function takeOf(run: Piece[]): Take {
  const lengths = run.map(({ audio }) => audio.length - 2 * UNIT_MARGIN_SAMPLES)
  const audio = run.length === 1 ? run[0]!.audio : new Float32Array(sum(lengths) + 2 * UNIT_MARGIN_SAMPLES)
  const pitchMarks: number[] = []
  let endSample = UNIT_MARGIN_SAMPLES
  const pieces = run.map((piece, at) => {
    const startSample = endSample
    if (at > 0) audio.set(piece.audio.subarray(UNIT_MARGIN_SAMPLES), startSample)
    else if (run.length > 1) audio.set(piece.audio)
    for (const mark of piece.pitchMarks) pitchMarks.push(startSample + mark)
    return { startSample, endSample: (endSample += lengths[at]!) }
  })
  const { pauseBeforeSamples } = run[0]!
  return { audio, pitchMarks, pieces, pauseBeforeSamples, startSample: UNIT_MARGIN_SAMPLES, endSample }
}

/** The pitch mark nearest to an edge of a take, and the period there. */
export interface EdgeCycle {
  mark: number
  periodSamples: number
}

/** Nothing if that edge is not voiced. */
export function edgeCycle(take: Take, side: Side): EdgeCycle | undefined {
  const [outer, inner] = side === 'start' ? [0, 1] : [-1, -2]
  const [mark, next] = [take.pitchMarks.at(outer), take.pitchMarks.at(inner)]
  if (mark === undefined || next === undefined) return undefined
  const { startSample, endSample } = take.pieces.at(outer)!
  const periodSamples = Math.abs(next - mark)
  const toEdge = side === 'start' ? mark - startSample : endSample - mark
  const isVoiced = periodSamples <= LONGEST_PERIOD_SAMPLES && toEdge <= VOICED_EDGE_PERIODS * periodSamples
  return isVoiced && mark >= startSample && mark < endSample ? { mark, periodSamples } : undefined
}

/** The fade between a take and a pause. It lies in the pause, and reaches `inside` the take only for want of room. */
export function pauseFade(take: Take, side: Side, pauseSamples: number): { samples: number; inside: number } {
  const room = Math.min(pauseSamples, PAUSE_FADE_SAMPLES)
  const margin =
    side === 'start' ? take.audio.subarray(0, take.startSample) : take.audio.subarray(take.endSample)
  // A silent margin is the recording's own edge, which stays as it was.
  if (room >= LEAST_FADE_SAMPLES || margin.every((value) => value === 0)) return { samples: room, inside: 0 }
  const inside = Math.min(LEAST_FADE_SAMPLES - room, (take.endSample - take.startSample) >> 1)
  return { samples: room + inside, inside }
}
