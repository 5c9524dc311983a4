// Puts the boundaries of one stretch in their places, and judges whether they can stand so.
import { SIDES, type Side } from '../../../common/api/team.ts'
import { inOrder, type Node } from '../cells.ts'
import { otherSide, type LayerMerge } from './layer-merge.ts'
import { nodesIn, rivalSamples, type Stretch } from './stretches.ts'

/** A layer's share of a stretch. */
export interface Part extends Record<Side, Node[]> {
  merge: LayerMerge
  keys: string[]
}

export function partOf(merge: LayerMerge, stretch: Stretch): Part {
  const [ours, theirs] = [nodesIn(merge.ours.list, stretch), nodesIn(merge.theirs.list, stretch)]
  return { merge, ours, theirs, keys: [...new Set([...ours, ...theirs].map(({ key }) => key))] }
}

/** The boundaries of each part, in order: those of the side that `sideOf` names, or else each one's winner. */
export function placeAll(parts: Part[], sideOf: (part: Part) => Side | undefined): Node[][] {
  const phonePart = parts.find(({ merge }) => merge.own.role === 'phones')
  const sourceOf = (part: Part, key: string) =>
    part.merge.isOursAlone ? 'ours' : (sideOf(part) ?? part.merge.winner(key, 'place') ?? 'ours')
  const nodeOf = (part: Part, key: string) => part.merge[sourceOf(part, key)].nodes.get(key)

  /** An edge goes with the phone boundary that it sat on where it came from. */
  function followed(part: Part, edge: Node): Node {
    if (!phonePart || part === phonePart || part.merge.own.kind === 'point') return edge
    const source = sourceOf(part, edge.key)
    const seat = phonePart[source].find(({ sample }) => sample === edge.sample)
    const phone = seat && nodeOf(phonePart, seat.key)
    if (!phone || phone.sample === edge.sample) return edge
    const twin = part.merge.isOursAlone ? undefined : part.merge[otherSide(source)].nodes.get(edge.key)
    // The other side has the two apart, and it is that side's phone that counts.
    if (twin?.sample === edge.sample) return edge
    if (twin?.sample === phone.sample) return twin
    return { ...edge, sample: phone.sample, by: phone.by ?? edge.by ?? seat.by }
  }

  return parts.map((part) =>
    inOrder(part.keys.flatMap((key) => nodeOf(part, key) ?? []).map((node) => followed(part, node))),
  )
}

const isSameAs = (nodes: Node[], others: Node[]) =>
  nodes.length === others.length &&
  nodes.every(({ key, sample }, at) => key === others[at]!.key && sample === others[at]!.sample)

/** No boundary has passed or met another, and no two were added for the same thing. */
export function canStand(part: Part, nodes: Node[], sampleRate: number): boolean {
  const { merge } = part
  if (SIDES.some((side) => isSameAs(nodes, part[side]))) return true
  const keepsOrderOf = (side: Side) =>
    nodes
      .flatMap(({ key }) => merge[side].nodes.get(key)?.sample ?? [])
      .every((sample, at, samples) => at === 0 || samples[at - 1]! < sample)
  const addedBy = ({ key }: Node) =>
    SIDES.find((side) => !merge[otherSide(side)].nodes.has(key) && merge.hasNews(side, key, 'place'))
  const reach = rivalSamples(merge.own, sampleRate)
  const clashes = (node: Node, before: Node) => {
    const [side, sideBefore] = [addedBy(node), addedBy(before)]
    return node.sample - before.sample <= (side && sideBefore && side !== sideBefore ? reach : 0)
  }
  return SIDES.every(keepsOrderOf) && !nodes.some((node, at) => at > 0 && clashes(node, nodes[at - 1]!))
}
