import { clamp, sum } from '../../common/numbers.ts'
import { BAND_MS } from './lx-band.ts'

export type Polarity = 1 | -1

const FRAME_SAMPLES = 40 * BAND_MS
/** No frame's vote counts for more than that of the fifth loudest, so a pop of the electrodes is outvoted. */
const LOUD_RANK = 5

/** The folds close faster than they open, so the slope of Lx is skewed the way that closing goes. */
export function polarityOf(slopes: Float32Array[]): Polarity {
  const frames = slopes.flatMap(measureFrames).filter(({ rms }) => rms > 0)
  const loud =
    Float32Array.from(frames, ({ rms }) => rms)
      .sort()
      .at(-LOUD_RANK) ?? Infinity
  return sum(frames.map(({ skew, rms }) => clamp(skew, -1, 1) * Math.min(rms, loud))) < 0 ? -1 : 1
}

function measureFrames(slope: Float32Array): { skew: number; rms: number }[] {
  const frames = []
  for (let start = 0; start < slope.length; start += FRAME_SAMPLES) {
    let squares = 0
    let cubes = 0
    for (let i = start, end = Math.min(slope.length, start + FRAME_SAMPLES); i < end; i++) {
      const value = slope[i]!
      squares += value * value
      cubes += value * value * value
    }
    const rms = Math.sqrt(squares / FRAME_SAMPLES)
    frames.push({ rms, skew: cubes / FRAME_SAMPLES / rms ** 3 })
  }
  return frames
}
