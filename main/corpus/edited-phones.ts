// Tells the phones that came with imports from those that people typed.
import { PHONE_TIER } from '../../common/annotation.ts'
import type { Patch } from '../../common/patch.ts'
import { isPause } from '../../common/phone-set.ts'
import type { Project } from './project.ts'
import { readSetting, writeSetting } from './settings.ts'

type Counts = Map<string, number>

function add(counts: Counts, symbol: string, count: number): void {
  const total = (counts.get(symbol) ?? 0) + count
  if (total === 0) counts.delete(symbol)
  else counts.set(symbol, total)
}

/** Call it for each patch that is stored. A patch and its inverse cancel out. */
export function tallyEditedPhones(project: Project, { splices }: Patch): void {
  const change: Counts = new Map()
  for (const { tier, removed, added } of splices) {
    if (tier !== PHONE_TIER) continue
    for (const { label } of removed) add(change, label, -1)
    for (const { label } of added) add(change, label, 1)
  }
  if (change.size === 0) return
  for (const [symbol, count] of readSetting(project, 'editedPhones') ?? []) add(change, symbol, count)
  writeSetting(project, 'editedPhones', [...change])
}

/** The corpus's counts as they would be without any edit, in the order of their symbols. */
export function importedCounts(project: Project, counts: Counts): Counts {
  const imported = new Map(counts)
  for (const [symbol, count] of readSetting(project, 'editedPhones') ?? []) add(imported, symbol, -count)
  return new Map(
    [...imported]
      .filter(([symbol, count]) => count > 0 && !isPause(symbol))
      .sort(([a], [b]) => (a < b ? -1 : 1)),
  )
}
