// Parsing is half the cost of an edit to a long recording, so the items last read or written at each
// position are kept. They are found by their text, so no rollback or other process can make them stale.
import type { Item } from '../../common/annotation.ts'

const latest: { json: string; items: Item[] }[] = []

export function parseItems(position: number, json: string): Item[] {
  if (latest[position]?.json !== json) latest[position] = { json, items: JSON.parse(json) as Item[] }
  return latest[position].items
}

export function stringifyItems(position: number, items: Item[]): string {
  latest[position] = { json: JSON.stringify(items), items }
  return latest[position].json
}
