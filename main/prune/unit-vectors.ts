import type { Vectors } from '../cluster/lloyd.ts'
import { CEPSTRUM_ORDER } from '../signal/cepstrum.ts'
import { zScore } from '../speak/join-costs.ts'
import type { Profile } from '../speak/profile.ts'
import type { Inventory } from '../units/inventory.ts'

const CEPSTRA = 5
/** An edge is its pitch, then its cepstra. A unit is its start, then its end. */
export const EDGE_DIMENSIONS = 1 + CEPSTRA

/** The paper's 12 numbers for each unit, as z-scores. An unvoiced edge has the speaker's mean pitch. */
export function unitVectors(inventory: Inventory, profile: Profile, units: readonly number[]): Vectors {
  const values = new Float64Array(units.length * 2 * EDGE_DIMENSIONS)
  let at = 0
  function addEdge(unit: number, pitchHz: Float32Array, cepstra: Float32Array): void {
    values[at++] = pitchHz[unit]! > 0 ? zScore(Math.log(pitchHz[unit]!), profile.logPitch) : 0
    for (let order = 0; order < CEPSTRA; order++)
      values[at++] = zScore(cepstra[unit * CEPSTRUM_ORDER + order]!, profile.cepstrum[order]!)
  }
  for (const unit of units) {
    addEdge(unit, inventory.pitchStartHz, inventory.cepstrumStart)
    addEdge(unit, inventory.pitchEndHz, inventory.cepstrumEnd)
  }
  return { values, dimensions: 2 * EDGE_DIMENSIONS }
}
