import { clamp } from '../../common/numbers.ts'

export interface Wanted {
  sample: number
  lowestSample: number
  highestSample: number
  /** The least distance from the boundary before. */
  gapSamples: number
}

/** Offsets and refinement must not squeeze a phone below this. */
export const SHORTEST_PHONE_MS = 10

/** Whole samples in order, each as near to where it is wanted as the limits allow. The limits must leave a way. */
export function settle(boundaries: Wanted[], isTaken: (sample: number) => boolean = () => false): number[] {
  const highest = boundaries.map(({ highestSample }) => highestSample)
  for (let at = highest.length - 2; at >= 0; at--)
    highest[at] = Math.min(highest[at]!, highest[at + 1]! - boundaries[at + 1]!.gapSamples)
  let before = -Infinity
  return boundaries.map(({ sample, lowestSample, gapSamples }, at) => {
    const lowest = Math.max(lowestSample, before + gapSamples)
    const near = [0, 1, -1, 2, -2].map((nudge) => clamp(Math.round(sample) + nudge, lowest, highest[at]!))
    return (before = near.find((candidate) => !isTaken(candidate)) ?? near[0]!)
  })
}
