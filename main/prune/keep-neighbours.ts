// The quantiser sees one triphone at a time, and the units nearest its codewords seldom come from one recording.
// That would lose most of the joins that cost nothing.
import { areNeighbours, type Inventory } from '../units/inventory.ts'

/**
 * Keeps one unit of each list: the first, unless another runs on into more of what is kept. A join is worth the
 * geometric mean of its units' weights. Each change raises the worth of all kept joins, so the changes come to an end.
 */
export function keepNeighbours(inventory: Inventory, choices: number[][], weights: Float64Array): Uint8Array {
  const isKept = new Uint8Array(inventory.count)
  const worthAfter = weights.map((weight, unit) =>
    inventory.pauseAfterMs[unit] === 0 && areNeighbours(inventory, unit, unit + 1)
      ? Math.sqrt(weight * weights[unit + 1]!)
      : 0,
  )
  const worthOf = (unit: number) =>
    (isKept[unit - 1] ? worthAfter[unit - 1]! : 0) + (isKept[unit + 1] ? worthAfter[unit]! : 0)

  for (const [first] of choices) isKept[first!] = 1
  const open = choices.filter((units) => units.length > 1)
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false
    for (const units of open) {
      const held = units.find((unit) => isKept[unit])!
      isKept[held] = 0
      const best = units.reduce((best, unit) => (worthOf(unit) > worthOf(best) ? unit : best), held)
      isKept[best] = 1
      hasChanged ||= best !== held
    }
  }
  return isKept
}
