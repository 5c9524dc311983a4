import { z } from 'zod'
import type { ClosureCorrections } from '../closures.ts'
import { stretch, whole } from './fields.ts'
import type { History } from './outputs.ts'

export const GLOTTIS_INPUTS = {
  'glottis/get': stretch,
  'glottis/correct': z.object({ id: whole, remove: z.array(whole), add: z.array(whole) }),
}

/** What the vocal folds do in a stretch. Samples count from the start of the recording, in the speech's time. */
export interface GlottalTrack {
  /** Frame i of `pitchHz` is centred on `firstSample + i * stepSamples`. */
  firstSample: number
  stepSamples: number
  /** 0 is unvoiced. It follows the corrected closures. */
  pitchHz: number[]
  /** As they were found, before any correction. */
  closureSamples: number[]
  /** Null where the closures come from the speech, because Lx is absent or dead. */
  lx: {
    /** Lx times this rises as the folds close. */
    polarity: 1 | -1
    /** How much later a closure reaches the microphone. */
    delaySamples: number
  } | null
}

export interface GlottisOutputs {
  'glottis/get': GlottalTrack
  'glottis/correct': { corrections: ClosureCorrections; history: History }
}
