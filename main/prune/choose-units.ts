// Which units a pruning keeps (Kim, Lee and Hirose 2001, section IV).
import { sum } from '../../common/numbers.ts'
import type { PruningMethod } from '../../common/pruning.ts'
import { assign, rowsOf, type Clustering } from '../cluster/lloyd.ts'
import { quantise, representatives } from '../cluster/quantise.ts'
import type { Profile } from '../speak/profile.ts'
import type { Inventory } from '../units/inventory.ts'
import { findOutliers } from './outliers.ts'
import { unitVectors } from './unit-vectors.ts'

export interface PruningOptions {
  method: PruningMethod
  /** The share of all units to remove. Banned units and outliers count towards it. */
  rate: number
  /** How often each unit was selected. Only WVQ reads them, and takes them for equal if there are none. */
  counts?: ArrayLike<number>
  dropsOutliers?: boolean
}

/** How many units each triphone keeps, and among which they are chosen. */
export interface Plan {
  method: PruningMethod
  /** For each triphone, its units that are neither banned nor dropped as outliers. */
  eligible: number[][]
  quotas: number[]
  weights: Float64Array
}

export interface Pruning {
  isKept: Uint8Array
  unitsKept: number
  /** The share removed. It is above the one asked for if bans and outliers are more, and never above `highestRate`. */
  rate: number
  /** That of one unit for each triphone. */
  highestRate: number
  bannedDropped: number
  outliersDropped: number
}

/** Added to each count, so that a unit that was never selected still weighs something. */
const SMOOTHING = 1

/** The largest is 1, so that equal counts give the very numbers that VQ has. */
function weightsOf(inventory: Inventory, { method, counts }: PruningOptions): Float64Array {
  if (method !== 'wvq' || !counts) return new Float64Array(inventory.count).fill(1)
  const smoothed = Float64Array.from(counts, (count) => count + SMOOTHING)
  const most = smoothed.reduce((a, b) => Math.max(a, b), 0)
  return smoothed.map((weight) => weight / most)
}

export function planPruning(inventory: Inventory, profile: Profile, options: PruningOptions): Plan {
  const isOutlier = options.dropsOutliers ? findOutliers(inventory, profile) : undefined
  const eligible = inventory.unitsOfType.map((units) =>
    units.filter((unit) => !inventory.isBanned[unit] && !isOutlier?.[unit]),
  )
  const weights = weightsOf(inventory, options)
  const quotas: number[] = eligible.map((units) => Math.min(units.length, 1))
  const spare = inventory.count - Math.round(options.rate * inventory.count) - sum(quotas)
  const claims = eligible.flatMap((units, type) =>
    units.slice(1).map((_, held) => ({ type, held, size: units.length })),
  )
  claims.sort((a, b) => a.held - b.held || b.size - a.size)
  for (const { type } of claims.slice(0, Math.max(0, spare))) quotas[type]!++
  return { method: options.method, eligible, quotas, weights }
}

/** The cells are those of the triphone's eligible units, and `kept` has a unit for each codeword. */
export function pruneTriphone(
  inventory: Inventory,
  profile: Profile,
  plan: Plan,
  type: number,
): Clustering & { kept: number[] } {
  const [units, quota] = [plan.eligible[type]!, plan.quotas[type]!]
  const vectors = unitVectors(inventory, profile, units)
  const weights = Float64Array.from(units, (unit) => plan.weights[unit]!)
  if (plan.method === 'limit') {
    const kept = units.slice(0, quota)
    return { ...assign(vectors, weights, rowsOf(vectors, [...kept.keys()])), kept }
  }
  const clustering = quantise(vectors, weights, quota)
  return { ...clustering, kept: representatives(vectors, clustering).map((row) => units[row]!) }
}

export function chooseUnits(inventory: Inventory, profile: Profile, options: PruningOptions): Pruning {
  const plan = planPruning(inventory, profile, options)
  const isKept = new Uint8Array(inventory.count)
  plan.eligible.forEach((units, type) => {
    const keepsAll = plan.quotas[type] === units.length
    for (const unit of keepsAll ? units : pruneTriphone(inventory, profile, plan, type).kept) isKept[unit] = 1
  })
  const rateOf = (kept: number) => (inventory.count - kept) / (inventory.count || 1)
  const [unitsKept, bannedDropped] = [sum(isKept), sum(inventory.isBanned)]
  return {
    isKept,
    unitsKept,
    rate: rateOf(unitsKept),
    highestRate: rateOf(plan.quotas.filter((quota) => quota > 0).length),
    bannedDropped,
    outliersDropped: inventory.count - bannedDropped - sum(plan.eligible.map((units) => units.length)),
  }
}
