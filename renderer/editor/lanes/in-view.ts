import { indexAt, phoneItems } from '../../../common/annotation.ts'
import type { Sight } from '../scene.ts'
import { lengthOf, type Axis } from '../view.ts'

/** Closer lines would fill a tier solid. */
export const LEAST_RULE_GAP_PX = 3

/**
 * The indices of the items in view, with the one that reaches into it. Of those crowded within a few
 * pixels it gives two at most, so the cost follows the width and not the number of labels.
 */
export function* inView(items: readonly { sample: number }[], axis: Axis): Generator<number> {
  const [last, gap] = [indexAt(items, axis.endSample), (LEAST_RULE_GAP_PX * lengthOf(axis)) / axis.widthPx]
  let index = Math.max(0, indexAt(items, axis.startSample))
  while (index <= last) {
    yield index
    index = Math.max(index + 1, indexAt(items, items[index]!.sample + gap))
  }
}

export function pxPerPhone({ scene, axis }: Sight): number {
  const items = phoneItems(scene)
  return axis.widthPx / (1 + indexAt(items, axis.endSample) - indexAt(items, axis.startSample))
}
