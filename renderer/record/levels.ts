import { amplitudeOf } from '../../common/peaks.ts'
import { CLIPPING_LEVEL } from '../../common/prompts.ts'

export const FLOOR_DB = -60
const FALL_DB_PER_SECOND = 30
const HOLD_SECONDS = 2

export interface Level {
  /** Under full scale. It rises at once and falls slowly, so that the eye can follow it. */
  db: number
  /** The highest of late, and how long it has stood. */
  heldDb: number
  heldSeconds: number
}

export const SILENCE: Level = { db: FLOOR_DB, heldDb: FLOOR_DB, heldSeconds: 0 }

export const decibels = (amplitude: number): number => Math.max(FLOOR_DB, 20 * Math.log10(amplitude))
export const isClipping = ({ heldDb }: Level): boolean => heldDb >= decibels(CLIPPING_LEVEL)

export function nextLevel(last: Level, samples: Float32Array, sampleRate: number): Level {
  const [peakDb, seconds] = [decibels(amplitudeOf(samples)), samples.length / sampleRate]
  const db = Math.max(peakDb, last.db - FALL_DB_PER_SECOND * seconds)
  const isHeld = last.heldDb > db && last.heldSeconds < HOLD_SECONDS
  return isHeld
    ? { ...last, db, heldSeconds: last.heldSeconds + seconds }
    : { db, heldDb: db, heldSeconds: 0 }
}
