export const SCRIPT_UNITS = ['triphone', 'diphone'] as const
export type ScriptUnit = (typeof SCRIPT_UNITS)[number]

export const MOST_SCRIPT_SENTENCES = 100_000
export const MOST_SENTENCE_WORDS = 100
export const MOST_FUNCTION_WEIGHT = 100

export interface ScriptOptions {
  /** The script is shorter if no further sentence adds anything. */
  sentences: number
  unit: ScriptUnit
  minWords: number
  maxWords: number
  /** What a new unit in a particle or an ending is worth, where any other is worth 1. */
  functionWeight: number
  /** Divides a sentence's worth by its length, for the least to read and not the fewest sentences. */
  isPerPhone: boolean
  /** Leaves out sentences with digits or other letters, which a speaker may read in more than one way. */
  isHangulOnly: boolean
}

export const DEFAULT_SCRIPT_OPTIONS: ScriptOptions = {
  sentences: 500,
  unit: 'triphone',
  minWords: 3,
  maxWords: 20,
  functionWeight: 2,
  isPerPhone: false,
  isHangulOnly: false,
}
