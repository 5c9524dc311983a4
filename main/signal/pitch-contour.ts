import { indexAt } from '../../common/annotation.ts'

export interface PitchPoint {
  sample: number
  hz: number
}

/** Straight between the points and level outside them, as MBROLA reads a `.pho`. With no points it is 0. */
export function contourAt(points: PitchPoint[], sample: number): number {
  const at = indexAt(points, sample)
  const [before, after] = [points[at], points[at + 1]]
  if (!before || !after) return (before ?? after)?.hz ?? 0
  return before.hz + ((after.hz - before.hz) * (sample - before.sample)) / (after.sample - before.sample)
}
