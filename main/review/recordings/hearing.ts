import { samplesToMs } from '../../../common/time.ts'
import { positiveRuns, quantile } from '../../signal/numeric.ts'
import { ENERGY_FLOOR_DB } from '../../signal/energy.ts'
import { pitchStepSamples } from '../../signal/pitch.ts'
import type { HeardPiece } from './hear-piece.ts'

const FLOOR_QUANTILE = 0.05
/** The level that 100 ms of the recording reach, which a click does not. */
const LOUD_FRAMES = 20
/** Sound stands this far above the floor, and less than this far below the loud speech. */
const SOUND_DB = { aboveFloor: 10, belowLoud: 38 }
/** A shorter sound is a click, and a shorter silence lies between two pulses of a creak. */
const SHORTEST_FRAMES = 4

/** What is heard in a recording, frame by frame. Frame `i` is centred on `i * frameMs`. */
export interface Hearing extends Omit<HeardPiece, 'clipped'> {
  frameMs: number
  floorDb: number
  loudDb: number
  /** 1 where there is sound, and 0 in silence. */
  sounding: Uint8Array
}

export function hearingOf(pieces: HeardPiece[], sampleRate: number): Hearing {
  const frames = pieces.reduce((all, { voicing }) => all + voicing.length, 0)
  const [levelsDb, voicing] = [new Int8Array(frames), new Uint8Array(frames)]
  let start = 0
  for (const piece of pieces) {
    levelsDb.set(piece.levelsDb, start)
    voicing.set(piece.voicing, start)
    start += piece.voicing.length
  }

  // Digital silence that pads a recording is not its floor.
  const live = levelsDb.filter((db) => db > ENERGY_FLOOR_DB)
  const floorDb = live.length > 0 ? quantile(live, FLOOR_QUANTILE) : ENERGY_FLOOR_DB
  const loudDb = live.length > 0 ? quantile(live, Math.max(0.5, 1 - LOUD_FRAMES / live.length)) : floorDb
  const thresholdDb = Math.min(
    Math.max(floorDb + SOUND_DB.aboveFloor, loudDb - SOUND_DB.belowLoud),
    loudDb - SOUND_DB.aboveFloor,
  )
  const sounding = withoutFlicker(
    new Uint8Array(frames).map((_, frame) => Number(levelsDb[frame]! > thresholdDb)),
  )
  const frameMs = samplesToMs(pitchStepSamples(sampleRate), sampleRate)
  return { levelsDb, voicing, sounding, frameMs, floorDb, loudDb }
}

function withoutFlicker(sounding: Uint8Array): Uint8Array {
  for (const brief of [0, 1]) {
    for (const { start, end } of positiveRuns(sounding.map((value) => Number(value === brief))))
      if (end - start < SHORTEST_FRAMES) sounding.fill(1 - brief, start, end)
  }
  return sounding
}

/** The frames whose centres lie in a stretch of time. */
export function framesBetween<Track extends Uint8Array | Int8Array>(
  track: Track,
  { frameMs }: Hearing,
  startMs: number,
  endMs: number,
): Track {
  const frameAt = (ms: number) => Math.max(0, Math.ceil(ms / frameMs))
  return track.subarray(frameAt(startMs), frameAt(endMs)) as Track
}

export function countAboveZero(track: Uint8Array): number {
  let count = 0
  for (let frame = 0; frame < track.length; frame++) if (track[frame]! > 0) count++
  return count
}
