import { z } from 'zod'
import {
  MOST_FUNCTION_WEIGHT,
  MOST_SCRIPT_SENTENCES,
  MOST_SENTENCE_WORDS,
  SCRIPT_UNITS,
  type ScriptUnit,
} from '../script.ts'
import type { JobState } from './outputs.ts'
import { textSourceSchema } from './speak.ts'

const words = z.int().min(1).max(MOST_SENTENCE_WORDS)
const sentenceList = z.array(z.string()).max(MOST_SCRIPT_SENTENCES)

const request = z.object({
  source: textSourceSchema,
  sentences: z.int().min(1).max(MOST_SCRIPT_SENTENCES),
  unit: z.enum(SCRIPT_UNITS),
  minWords: words,
  maxWords: words,
  functionWeight: z.number().min(1).max(MOST_FUNCTION_WEIGHT),
  isPerPhone: z.boolean(),
  isHangulOnly: z.boolean(),
  /** What the project's utterances have counts as covered. */
  startsFromCorpus: z.boolean(),
  /** Sentences that are never chosen. */
  struck: sentenceList.optional(),
  /** Sentences that the script begins with, so that striking one does not change the others. */
  kept: sentenceList.optional(),
})
export type ScriptRequest = z.infer<typeof request>

export const SCRIPT_INPUTS = {
  'script/choose': request,
  'script/save': z.object({ file: z.string().min(1), sentences: sentenceList }),
}

export interface ScriptSentence {
  text: string
  /** Of the text, from 1. */
  line: number
  words: number
  phones: number
  /** The units that neither the corpus nor an earlier sentence has. Those in particles and endings come first. */
  adds: string[]
  /** How many of them are in particles and endings. */
  functionAdds: number
}

/** After reading so many sentences, which have so many phones, so many of the text's units are covered. */
export interface CurvePoint {
  sentences: number
  phones: number
  covered: number
}

export interface Script {
  unit: ScriptUnit
  /** The phone set that the units are in. */
  symbols: string
  sentences: ScriptSentence[]
  words: number
  phones: number
  /** The text's different sentences, and those of them that the options allow. */
  textSentences: number
  candidates: number
  /** The different units in the whole text, those of them that the corpus has, and those that it has with the script. */
  textUnits: number
  coveredBefore: number
  covered: number
  /** The share of the text's running units that are of a covered kind. */
  runningCoverage: number
  curve: CurvePoint[]
  /** The mean of several random orders of the same candidates, until they cover as much as the script. */
  randomCurve: CurvePoint[]
  warnings: string[]
}

export interface ScriptOutputs {
  'script/choose': JobState<Script>
  'script/save': { file: string }
}
