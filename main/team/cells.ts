// A tier taken apart into the decisions that can be made, and merged, one by one.
import { boundaryKey, type BreakLevel, type Item } from '../../common/annotation.ts'
import { withoutUnset } from '../../common/edit-plans/amend.ts'

/**
 * A boundary, with what starts at it and what ends at it. A break level goes with the boundary after
 * its phone, so that it stays at its join when somebody else splits that phone.
 */
export interface Node {
  key: string
  sample: number
  by?: string
  label?: string
  midSample?: number
  chosenAs?: string
  isBanned?: true
  breakBefore?: BreakLevel
  leadBefore?: number
}

export const DETAILS = ['label', 'midSample', 'chosenAs', 'isBanned', 'breakBefore', 'leadBefore'] as const
export const FIELDS = ['place', ...DETAILS] as const
export type Detail = (typeof DETAILS)[number]
export type Field = (typeof FIELDS)[number]
export type Value = string | number | true | undefined

/** The key of the node that closes every tier. */
export const END = 'end'

/** A cell is one field of one node. */
export const cellOf = (key: string, field: Field): string => `${key}.${field}`
export const partsOf = (cell: string) => cell.split('.') as [key: string, field: Field]

export function valueOf(node: Node | undefined, field: Field): Value {
  return field === 'place' ? node && `${node.sample} ${node.by ?? ''}` : node?.[field]
}

export function nodesOf(items: Item[]): Node[] {
  return [...items, undefined].map((item, index) => ({
    key: item ? boundaryKey(item) : END,
    sample: item?.sample ?? Infinity,
    by: item?.by,
    label: item?.label || undefined,
    midSample: item?.midSample,
    chosenAs: item?.chosenAs,
    isBanned: item?.isBanned,
    breakBefore: items[index - 1]?.breakAfter,
    leadBefore: items[index - 1]?.leadSample,
  }))
}

export const byKey = (nodes: Node[]): Map<string, Node> => new Map(nodes.map((node) => [node.key, node]))

export const inOrder = (nodes: Iterable<Node>): Node[] => [...nodes].sort((a, b) => a.sample - b.sample)

export const isInserted = (key: string): boolean => key.startsWith('i')

/** Where the machine put the boundary, or a person inserted it. */
export const firstSampleOf = (key: string): number => Number(key.slice(1))

export function itemsOf(nodes: Iterable<Node>): Item[] {
  const ordered = inOrder(nodes)
  return ordered.slice(0, -1).map(({ key, sample, by, label = '', midSample, chosenAs, isBanned }, index) => {
    const firstSample = firstSampleOf(key)
    return withoutUnset({
      sample,
      label,
      machineSample: by !== undefined && !isInserted(key) ? firstSample : undefined,
      insertedSample: isInserted(key) && firstSample !== sample ? firstSample : undefined,
      by,
      breakAfter: ordered[index + 1]!.breakBefore,
      midSample,
      leadSample: ordered[index + 1]!.leadBefore,
      chosenAs,
      isBanned,
    })
  })
}

export function differingCells(before: Map<string, Node>, after: Map<string, Node>): string[] {
  const cells: string[] = []
  for (const key of new Set([...before.keys(), ...after.keys()])) {
    const [old, node] = [before.get(key), after.get(key)]
    if (old === node) continue
    for (const field of FIELDS)
      if (valueOf(old, field) !== valueOf(node, field)) cells.push(cellOf(key, field))
  }
  return cells
}
