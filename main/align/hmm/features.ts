import { MFCC_COUNT, mfccOf } from '../../signal/mfcc.ts'
import { periodicityOf } from '../../signal/periodicity.ts'

export const FRAMES_PER_SECOND = 200

/** Where these stand in a frame. */
export const LEVEL = 0
export const PERIODICITY = MFCC_COUNT
export const STATIC_COUNT = MFCC_COUNT + 1
/** The static numbers, their slopes and their curvatures. */
export const DIMENSIONS = 3 * STATIC_COUNT

const SLOPE_REACH_FRAMES = 3

/** Frame i covers the time from i to i + 1 steps. The array is shared, so that threads take it without a copy. */
export function staticFeatures(speech: Float32Array, sampleRate: number): Float32Array {
  const stepSamples = sampleRate / FRAMES_PER_SECOND
  const frameCount = Math.max(1, Math.round(speech.length / stepSamples))
  const cepstra = mfccOf(speech, sampleRate, stepSamples, frameCount)
  const periodicity = periodicityOf(speech, sampleRate, stepSamples, frameCount)
  const statics = new Float32Array(new SharedArrayBuffer(4 * frameCount * STATIC_COUNT))
  for (let frame = 0; frame < frameCount; frame++) {
    statics.set(cepstra.subarray(frame * MFCC_COUNT, (frame + 1) * MFCC_COUNT), frame * STATIC_COUNT)
    statics[frame * STATIC_COUNT + PERIODICITY] = periodicity[frame]!
  }
  return statics
}

/** `DIMENSIONS` numbers for each frame. They take three times the room, so they are made when needed. */
export function featureVectors(statics: Float32Array): Float32Array {
  const frameCount = statics.length / STATIC_COUNT
  const vectors = new Float32Array(frameCount * DIMENSIONS)
  for (let frame = 0; frame < frameCount; frame++)
    for (let at = 0; at < STATIC_COUNT; at++)
      vectors[frame * DIMENSIONS + at] = statics[frame * STATIC_COUNT + at]!
  for (const from of [0, STATIC_COUNT]) {
    for (let frame = 0; frame < frameCount; frame++) {
      const target = frame * DIMENSIONS + from + STATIC_COUNT
      for (let step = 1; step <= SLOPE_REACH_FRAMES; step++) {
        const after = Math.min(frameCount - 1, frame + step) * DIMENSIONS + from
        const before = Math.max(0, frame - step) * DIMENSIONS + from
        for (let at = 0; at < STATIC_COUNT; at++)
          vectors[target + at]! += step * (vectors[after + at]! - vectors[before + at]!)
      }
    }
  }
  return vectors
}
