// The worst joins are where the search had a unit or two to choose from. So a person may also try units
// whose contexts fit less well, which the search never looks at.
import type { Inventory } from '../units/inventory.ts'
import { TypeMap } from '../units/type-map.ts'
import { findCandidates, type Candidates } from './candidates.ts'
import { contextLikeness } from './contexts.ts'
import type { Selector, Slot } from './selector.ts'
import { byPhoneAndLeft, type TypeIndex } from './type-index.ts'

/** With no types, so that all it gives is a fallback. */
function indexOfPhone({ types, unitsOfType }: Inventory, phone: string): TypeIndex {
  const filed = types.flatMap((type, at) => (type.phone === phone ? [{ type, units: unitsOfType[at]! }] : []))
  return { byType: new TypeMap(), byPhone: byPhoneAndLeft(filed) }
}

/** The slot's phone in other contexts: up to `count` units that are `isWanted`, the best match first. */
export function alternativesOf(
  { inventory, profile }: Selector,
  { wanted, standIn }: Slot,
  count: number,
  isWanted: (unit: number) => boolean,
): Candidates[] {
  const type = { ...wanted, phone: standIn ?? wanted.phone }
  const [index, likeness] = [
    indexOfPhone(inventory, type.phone),
    contextLikeness(inventory.phoneSet, profile),
  ]
  const taken = new Set<number>()
  const groups: Candidates[] = []
  while (taken.size < count) {
    const { match, units, costs } = findCandidates(
      type,
      index,
      likeness,
      (unit) => isWanted(unit) && !taken.has(unit),
    )
    if (units.length === 0) break
    const room = count - taken.size
    groups.push({ match, units: units.slice(0, room), costs: costs.slice(0, room) })
    for (const unit of units.slice(0, room)) taken.add(unit)
  }
  return groups
}
