import { z } from 'zod'
import { stretch } from './fields.ts'

/** Five formants are sought below the ceiling. The default suits women; Praat advises 5,000 Hz for men. */
export const FORMANT_CEILING_HZ = { default: 5500, min: 2000, max: 10_000 }

export const CONTOUR_INPUTS = {
  'contours/intensity': stretch,
  'contours/formants': stretch.extend({
    ceilingHz: z.int().min(FORMANT_CEILING_HZ.min).max(FORMANT_CEILING_HZ.max).optional(),
  }),
}

/** Frame i is centred on sample `firstSample + i * stepSamples` of the recording. */
export interface Frames {
  firstSample: number
  stepSamples: number
}

export interface IntensityTrack extends Frames {
  /** On Praat's scale, where a sample of 1 is a pascal. Silence is 0. */
  db: number[]
}

export interface FormantTrack extends Frames {
  /** F1 to F4, each with a value for every frame. 0 means none. */
  hz: number[][]
}

export interface ContourOutputs {
  'contours/intensity': IntensityTrack
  'contours/formants': FormantTrack
}
