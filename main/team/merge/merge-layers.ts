import { indexAt } from '../../../common/annotation.ts'
import { SIDES, type Side } from '../../../common/api/team.ts'
import { cellOf, DETAILS, FIELDS, partsOf, type Detail, type Node } from '../cells.ts'
import { otherSide, type LayerMerge } from './layer-merge.ts'
import { canStand, partOf, placeAll, type Part } from './placing.ts'
import { changedStretches, type Stretch } from './stretches.ts'

export type Dispute = { merge: LayerMerge } & ({ stretch: Stretch } | { key: string; field: Detail })

/** Undefined leaves the conflict unresolved. */
export type Decide = (dispute: Dispute) => Side | undefined

/** Merges layers that share a time line: first where the boundaries are, then what is said at each. */
export function mergeLayers(merges: LayerMerge[], sampleRate: number, decide: Decide): void {
  for (const stretch of changedStretches(merges, sampleRate))
    mergeStretch(merges, stretch, sampleRate, decide)
  for (const merge of merges) {
    for (const cell of merge.theirs.layer.traces.keys()) {
      const [key, field] = partsOf(cell)
      if (field === 'place' || !merge.isShared(key) || merge.claimed.has(cell)) continue
      const side = merge.winner(key, field) ?? decide({ merge, key, field })
      if (side) merge.set(key, field, merge.value(side, key, field))
      else merge.pending.add(cell)
    }
  }
}

/** What splitting or joining an interval changes on the boundaries each side of it. */
function neighbourCells({ merge, ...sides }: Part): [key: string, field: Detail][] {
  if (merge.own.kind === 'point') return []
  const cells = SIDES.flatMap((side) =>
    sides[side].flatMap(({ key, sample }): [string, Detail][] => {
      if (merge.isShared(key)) return []
      const { list } = merge[side]
      const at = indexAt(list, sample)
      const [before, after] = [list[at - 1]!.key, list[at + 1]!.key]
      return [
        [before, 'label'],
        [after, 'breakBefore'],
        [after, 'leadBefore'],
      ]
    }),
  )
  return cells.filter(([key, field]) => merge.isShared(key) && !merge.claimed.has(cellOf(key, field)))
}

function isDisputed(part: Part): boolean {
  const { merge, keys } = part
  const losesWork = (key: string, winner: Side) =>
    !merge[winner].nodes.has(key) && DETAILS.some((field) => merge.hasNews(otherSide(winner), key, field))
  return (
    keys.some((key) => {
      const winner = merge.winner(key, 'place')
      return !winner || losesWork(key, winner)
    }) || neighbourCells(part).some(([key, field]) => !merge.winner(key, field))
  )
}

function store({ merge, keys }: Part, nodes: Node[]): void {
  const placed = nodes.map((node) => ({
    ...(merge.result.get(node.key) ?? node),
    sample: node.sample,
    by: node.by,
  }))
  for (const key of keys) merge.result.delete(key)
  for (const node of placed) merge.result.set(node.key, node)
}

function mergeStretch(merges: LayerMerge[], stretch: Stretch, sampleRate: number, decide: Decide): void {
  const parts = merges.map((merge) => partOf(merge, stretch))
  const stands = (placed: Node[][], at: number) => canStand(parts[at]!, placed[at]!, sampleRate)
  const merged = placeAll(parts, () => undefined)
  const troubled = parts.filter((part, at) => isDisputed(part) || !stands(merged, at))
  if (troubled.length === 0) return parts.forEach((part, at) => store(part, merged[at]!))

  const side = decide({ merge: troubled[0]!.merge, stretch })
  if (!side) return parts.forEach(leavePending)
  // The other layers keep what both sides did to them, if it fits.
  const narrow = placeAll(parts, (part) => (troubled.includes(part) ? side : undefined))
  const fits = parts.every((_, at) => stands(narrow, at))
  const placed = fits ? narrow : placeAll(parts, () => side)
  parts.forEach((part, at) => {
    store(part, stands(placed, at) ? placed[at]! : part[side])
    if (fits && !troubled.includes(part)) return
    for (const [key, field] of neighbourCells(part)) {
      part.merge.claimed.add(cellOf(key, field))
      part.merge.set(key, field, part.merge.value(side, key, field))
    }
  })
}

function leavePending(part: Part): void {
  const { merge, keys } = part
  const own = keys.flatMap((key) =>
    (merge.isShared(key) ? (['place'] as const) : FIELDS).map((field) => cellOf(key, field)),
  )
  for (const cell of [...own, ...neighbourCells(part).map(([key, field]) => cellOf(key, field))]) {
    merge.pending.add(cell)
    merge.claimed.add(cell)
  }
}
