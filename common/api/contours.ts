import { stretch } from './fields.ts'

export const CONTOUR_INPUTS = { 'contours/intensity': stretch, 'contours/formants': stretch }

/** Frame i is centred on sample `firstSample + i * stepSamples` of the recording. */
export interface Frames {
  firstSample: number
  stepSamples: number
}

export interface IntensityTrack extends Frames {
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
