import type { TriphoneFigure, TriphonePoint } from '../../common/api/evaluation.ts'

const [LEAST_RADIUS_PX, MOST_RADIUS_PX] = [3, 16]
/** Where even the most selected has few, a count of one must not look large. */
const LEAST_FULL_COUNT = 20

/** The area grows in step with the count, from a dot for an instance that was never selected. */
export function radiusOf(selections: number, mostSelections: number): number {
  const share = selections / Math.max(mostSelections, LEAST_FULL_COUNT)
  return Math.sqrt(LEAST_RADIUS_PX ** 2 + share * (MOST_RADIUS_PX ** 2 - LEAST_RADIUS_PX ** 2))
}

/** From each clustered instance to its codeword. */
export const spokesOf = ({ instances, codewords }: TriphoneFigure): [TriphonePoint, TriphonePoint][] =>
  instances.flatMap((instance) =>
    instance.cluster === null ? [] : [[instance, codewords[instance.cluster]!]],
  )

interface Box {
  left: number
  top: number
  width: number
  height: number
}

/** Of boxes that overlap, the earlier stays. */
export function withoutOverlaps<Label extends Box>(labels: Label[]): Label[] {
  const overlap = (a: Box, b: Box) =>
    a.left < b.left + b.width &&
    b.left < a.left + a.width &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height
  const kept: Label[] = []
  for (const label of labels) if (!kept.some((other) => overlap(label, other))) kept.push(label)
  return kept
}
