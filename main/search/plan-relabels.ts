import type { Annotation, Item } from '../../common/annotation.ts'
import { planEdit } from '../../common/edits.ts'
import type { Patch, Splice } from '../../common/patch.ts'

/** Applying a splice copies its tier, so a long tier's changes go in about this many blocks. */
const BLOCKS = 64

function splicesBetween(old: Item[], items: Item[], tier: number): Splice[] {
  const blockLength = Math.max(1, Math.floor(items.length / BLOCKS))
  const changed = [...items.keys()].filter((index) => items[index] !== old[index])
  return [...Map.groupBy(changed, (index) => Math.floor(index / blockLength)).values()].map((block) => {
    const [index, end] = [block[0]!, block.at(-1)! + 1]
    return { tier, index, removed: old.slice(index, end), added: items.slice(index, end) }
  })
}

/**
 * One patch that does what relabelling each item in turn would. Each is planned on the item and its
 * two neighbours, as planning on the whole tier is too slow for thousands in a long recording.
 */
export function planRelabels(
  annotation: Annotation,
  tier: number,
  indices: number[],
  label: string,
  author: string,
): Patch {
  const old = annotation.tiers[tier]!
  const items = [...old.items]
  let status = { from: annotation.status, to: annotation.status }
  for (const index of indices) {
    const first = Math.max(0, index - 1)
    const tiers = annotation.tiers.with(tier, { ...old, items: items.slice(first, index + 2) })
    const patch = planEdit(
      { ...annotation, tiers },
      { type: 'relabel', tier, index: index - first, label },
      author,
    )
    for (const splice of patch.splices) {
      // The left neighbour only seems to start the recording, and so to have no diphone.
      if (first + splice.index < index) continue
      items[first + splice.index] = splice.added[0]!
      status = patch.status
    }
  }
  return { splices: splicesBetween(old.items, items, tier), status }
}
