import { highPassInPlace } from './high-pass.ts'

/** The larynx moves at a few hertz. At 60 Hz, a low voice, the filter passes 99%. */
export const DRIFT_BELOW_HZ = 20

/** A copy of an Lx signal without its slow drift. Nothing is delayed, so each cycle keeps its shape. */
export function withoutDrift(lx: Float32Array, sampleRate: number): Float32Array<ArrayBuffer> {
  const steady = lx.slice()
  highPassInPlace(steady, DRIFT_BELOW_HZ / sampleRate)
  return steady
}
