import { quantile } from './numeric.ts'

export interface PitchRange {
  minHz: number
  maxHz: number
}

/** From a low man's voice to a child's. */
export const WIDE_PITCH_RANGE: PitchRange = { minHz: 50, maxHz: 800 }

/** One second of voicing. Less says too little about a speaker. */
const FEWEST_FRAMES = 200
const FLOOR_OVER_LOWER_QUARTILE = 0.6
/** Questions and emphasis reach well over an octave above the usual pitch. */
const CEILING_OVER_UPPER_QUARTILE = 2.4

/** The range to search for one speaker. It rests on the quartiles, which octave errors barely move. */
export function speakerPitchRange(voicedHz: ArrayLike<number>): PitchRange {
  const voiced = new Float32Array(voicedHz).filter((hz) => hz > 0)
  if (voiced.length < FEWEST_FRAMES) return WIDE_PITCH_RANGE
  return {
    minHz: Math.max(WIDE_PITCH_RANGE.minHz, Math.floor(FLOOR_OVER_LOWER_QUARTILE * quantile(voiced, 0.25))),
    maxHz: Math.min(WIDE_PITCH_RANGE.maxHz, Math.ceil(CEILING_OVER_UPPER_QUARTILE * quantile(voiced, 0.75))),
  }
}
