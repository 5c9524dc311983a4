import type { Side } from '../../../common/api/team.ts'
import type { Exchanged } from '../../corpus/utterance-facts.ts'
import { byKey, cellOf, differingCells, nodesOf, partsOf, valueOf } from '../cells.ts'
import type { Detail, Field, Node, Value } from '../cells.ts'
import type { Layer } from '../layers.ts'
import type { OwnLayer } from '../own-copy.ts'
import { hasSeen, united, withNewStamp } from '../stamps.ts'

export const otherSide = (side: Side): Side => (side === 'ours' ? 'theirs' : 'ours')

export interface View {
  layer: Layer
  list: Node[]
  nodes: Map<string, Node>
}

function viewOf(layer: Layer): View {
  const list = nodesOf(layer.items)
  return { layer, list, nodes: byKey(list) }
}

/** One layer of one utterance on its way from two versions to one. The result starts as ours. */
export class LayerMerge {
  readonly own: OwnLayer
  readonly ours: View
  readonly theirs: View
  /** Without a version of theirs, ours stands in for it. */
  readonly isOursAlone: boolean
  readonly result: Map<string, Node>
  /** Cells of unresolved conflicts. Nothing is noted of them, so they come up again. */
  readonly pending = new Set<string>()
  /** Cells that go with a conflict about boundaries, and are not merged on their own. */
  readonly claimed = new Set<string>()
  readonly #base?: Map<string, Node>

  constructor(own: OwnLayer, theirs?: Layer) {
    this.own = own
    this.ours = viewOf(own)
    this.theirs = theirs ? viewOf(theirs) : { ...this.ours, layer: { ...own, traces: new Map() } }
    this.isOursAlone = !theirs
    this.result = new Map(this.ours.nodes)
    this.#base = theirs && own.baseItems && byKey(nodesOf(own.baseItems))
  }

  value(side: Side, key: string, field: Field): Value {
    return valueOf(this[side].nodes.get(key), field)
  }

  stamps(side: Side, key: string, field: Field): string[] {
    return this[side].layer.traces.get(cellOf(key, field))?.stamps ?? []
  }

  /** Whether this side has changed the cell in a way that the other has not heard of. */
  hasNews(side: Side, key: string, field: Field): boolean {
    return !hasSeen(this.stamps(otherSide(side), key, field), this.stamps(side, key, field))
  }

  isShared(key: string): boolean {
    return this.ours.nodes.has(key) && this.theirs.nodes.has(key)
  }

  /** Whose value the cell takes. Undefined if it is a conflict. */
  winner(key: string, field: Field): Side | undefined {
    const [ourStamps, theirStamps] = [this.stamps('ours', key, field), this.stamps('theirs', key, field)]
    if (theirStamps.length === 0) return 'ours'
    const isOurNews = this.hasNews('ours', key, field)
    if (isOurNews !== this.hasNews('theirs', key, field)) return isOurNews ? 'ours' : 'theirs'

    const [ours, theirs] = [this.value('ours', key, field), this.value('theirs', key, field)]
    if (ours === theirs) return 'ours'
    if (this.#base && !ourStamps.some((stamp) => theirStamps.includes(stamp))) {
      // A side that has come back to where both started has changed nothing.
      const base = valueOf(this.#base.get(key), field)
      if (base === ours || base === theirs) return base === ours ? 'theirs' : 'ours'
    }
    const [ourNode, theirNode] = [this.ours.nodes.get(key), this.theirs.nodes.get(key)]
    if (field !== 'place' || ourNode?.sample !== theirNode?.sample) return undefined
    return ourNode!.by === undefined ? 'theirs' : 'ours'
  }

  set(key: string, field: Detail, value: Value): void {
    this.result.set(key, { ...this.result.get(key)!, [field]: value })
  }

  /** What the merge has taught this copy. A value that the stamps would not give is a new decision, by `author`. */
  learnt(author: string): Exchanged['cells'] {
    const cells: Exchanged['cells'] = {}
    const changed = differingCells(this.ours.nodes, this.result)
    for (const cell of new Set([...this.theirs.layer.traces.keys(), ...changed])) {
      if (this.pending.has(cell)) continue
      const [key, field] = partsOf(cell)
      const [value, winner] = [valueOf(this.result.get(key), field), this.winner(key, field)]
      const known = this.stamps('ours', key, field)
      const both = united(known, this.stamps('theirs', key, field))
      const isForegone = winner !== undefined && this.value(winner, key, field) === value
      const stamps = isForegone ? both : withNewStamp(both, value)
      if (stamps.length === known.length) continue
      const source = [winner ?? 'ours', otherSide(winner ?? 'ours')].find(
        (side) => this.value(side, key, field) === value && this[side].layer.traces.has(cell),
      )
      cells[cell] = { value, stamps, by: source ? this[source].layer.traces.get(cell)!.by : author }
    }
    return cells
  }
}
