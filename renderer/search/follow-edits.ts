import type { Annotation } from '../../common/annotation.ts'
import type { Hit } from '../../common/api/search.ts'
import { changedSpan } from '../../common/changed-span.ts'
import { refindHit } from '../../common/hits.ts'

/** A hit stays in the list when its boundary is deleted, and comes back if that is undone. */
export interface ListedHit extends Hit {
  isGone?: boolean
}

/**
 * The same hits in the same order, with those of one utterance as its labels now have them.
 * `old` is the version that they were last read from, if that is known.
 */
export function followEdits(
  hits: ListedHit[],
  id: number,
  annotation: Annotation,
  old?: Annotation,
): ListedHit[] {
  const isAlike = old && (old.status === 'done') === (annotation.status === 'done')
  const changed = isAlike ? changedSpan(old, annotation) : undefined
  const isNear = ({ phones }: Hit) =>
    !changed ||
    (phones[0]!.startSample <= changed.endSample && phones.at(-1)!.endSample >= changed.startSample)
  return hits.map((hit) => {
    if (hit.utteranceId !== id || !isNear(hit)) return hit
    const found = refindHit(hit, annotation)
    return { ...(found ?? hit), isGone: !found }
  })
}
