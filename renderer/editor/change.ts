import type { Edit } from '../../common/api/edit.ts'
import type { UtteranceDetail } from '../../common/api/outputs.ts'
import { correctClosures } from '../../common/closures.ts'
import { planEdit } from '../../common/edits.ts'
import { applyPatch, changesNothing } from '../../common/patch.ts'

export interface ClosureEdit {
  type: 'closures'
  remove: number[]
  add: number[]
}

/** Anything that the editor can change in an utterance. */
export type Change = Edit | ClosureEdit

/** The utterance as the store will have it. It is the same object if nothing changes. */
export function changed(detail: UtteranceDetail, change: Change, author: string): UtteranceDetail {
  if (change.type === 'closures') {
    if (String(change.remove) === String(change.add)) return detail
    return { ...detail, closureCorrections: correctClosures(detail.closureCorrections, change) }
  }
  const patch = planEdit(detail.annotation, change, author)
  if (changesNothing(patch)) return detail
  return { ...detail, revision: detail.revision + 1, annotation: applyPatch(detail.annotation, patch) }
}
