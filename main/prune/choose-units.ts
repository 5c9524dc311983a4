// Which units a pruning keeps (Kim, Lee and Hirose 2001, section IV).
import { sum } from '../../common/numbers.ts'
import type { PruningMethod } from '../../common/pruning.ts'
import { assign, rowsOf, type Clustering } from '../cluster/lloyd.ts'
import { quantise, representatives } from '../cluster/quantise.ts'
import type { Profile } from '../speak/profile.ts'
import type { Inventory } from '../units/inventory.ts'
import { keepNeighbours } from './keep-neighbours.ts'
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

interface Outcome {
  unitsKept: number
  triphones: number
  /** The share removed. It is above the one asked for if bans and outliers are more, and never above `highestRate`. */
  rate: number
  /** That of one unit for each triphone. */
  highestRate: number
  bannedDropped: number
  outliersDropped: number
}

export interface Pruning extends Outcome {
  isKept: Uint8Array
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

/**
 * How much a triphone deserves a second unit, a third, and so on. Limit serves all triphones in turn, the larger
 * first. The quantisers serve that which has the most weight left over for each unit that it holds.
 */
function claimsOf(method: PruningMethod, units: number[], weights: Float64Array): number[] {
  if (method === 'limit') return units.slice(1).map((_, at) => -at - 1 / units.length)
  const heaviestFirst = units.map((unit) => weights[unit]!).sort((a, b) => b - a)
  let leftOver = sum(heaviestFirst)
  return heaviestFirst.slice(0, -1).map((weight, at) => (leftOver -= weight) / (at + 1))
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
    claimsOf(options.method, units, weights).map((merit) => ({ type, merit })),
  )
  claims.sort((a, b) => b.merit - a.merit)
  for (const { type } of claims.slice(0, Math.max(0, spare))) quotas[type]!++
  return { method: options.method, eligible, quotas, weights }
}

/**
 * Clusters the triphone's eligible units, of which there must be some. `choices` has the units that may stand for
 * each codeword, nearest first. No unit is in two of them.
 */
export function clusterTriphone(
  inventory: Inventory,
  profile: Profile,
  plan: Plan,
  type: number,
): Clustering & { choices: number[][] } {
  const [units, quota] = [plan.eligible[type]!, plan.quotas[type]!]
  const vectors = unitVectors(inventory, profile, units)
  const weights = Float64Array.from(units, (unit) => plan.weights[unit]!)
  if (plan.method === 'limit') {
    const first = units.slice(0, quota)
    const codebook = rowsOf(vectors, [...first.keys()])
    return { ...assign(vectors, weights, codebook), choices: first.map((unit) => [unit]) }
  }
  const clustering = quantise(vectors, weights, quota)
  const choices = representatives(vectors, clustering).map((rows) => rows.map((row) => units[row]!))
  return { ...clustering, choices }
}

/** For each unit that is to stay, those that it is chosen among. */
export function choicesOf(inventory: Inventory, profile: Profile, plan: Plan): number[][] {
  return plan.eligible.flatMap((units, type) =>
    plan.method === 'limit' || plan.quotas[type] === units.length
      ? units.slice(0, plan.quotas[type]).map((unit) => [unit])
      : clusterTriphone(inventory, profile, plan, type).choices,
  )
}

/** What a plan comes to, whichever units fill its quotas. */
export function outcomeOf(inventory: Inventory, { eligible, quotas }: Plan): Outcome {
  const rateOf = (kept: number) => (inventory.count - kept) / (inventory.count || 1)
  const [unitsKept, bannedDropped] = [sum(quotas), sum(inventory.isBanned)]
  const triphones = quotas.filter((quota) => quota > 0).length
  return {
    unitsKept,
    triphones,
    rate: rateOf(unitsKept),
    highestRate: rateOf(triphones),
    bannedDropped,
    outliersDropped: inventory.count - bannedDropped - sum(eligible.map((units) => units.length)),
  }
}

export function chooseUnits(inventory: Inventory, profile: Profile, options: PruningOptions): Pruning {
  const plan = planPruning(inventory, profile, options)
  const isKept = keepNeighbours(inventory, choicesOf(inventory, profile, plan), plan.weights)
  return { ...outcomeOf(inventory, plan), isKept, unitsKept: sum(isKept) }
}
