import { CEPSTRUM_ORDER } from '../signal/cepstrum.ts'
import { quantile } from '../signal/numeric.ts'
import { zScore } from '../speak/join-costs.ts'
import { logLengthOf, type Profile } from '../speak/profile.ts'
import type { Inventory } from '../units/inventory.ts'

/** In robust standard deviations. Of normal values, 6 in 100,000 lie farther. */
const FARTHEST = 4
/** Fewer say too little of what is usual. */
const LEAST_PEERS = 10
const DEVIATIONS_PER_MAD = 1.4826

interface Measure {
  /** NaN where a unit has none. */
  of(units: number[]): number[]
  /** So that a few peers that happen to agree do not make an outlier of the next. */
  leastDeviation: number
}

const medianOf = (values: number[]) => quantile(values, 0.5)

function measuresOf(inventory: Inventory, profile: Profile): Measure[] {
  const { pitchMeanHz, energyStartDb, energyEndDb, cepstrumStart, cepstrumEnd } = inventory
  function spectralDistances(units: number[]): number[] {
    const squares = units.map(() => 0)
    for (const cepstra of [cepstrumStart, cepstrumEnd])
      profile.cepstrum.forEach((spread, order) => {
        const scores = units.map((unit) => zScore(cepstra[unit * CEPSTRUM_ORDER + order]!, spread))
        const usual = medianOf(scores)
        scores.forEach((score, at) => (squares[at]! += (score - usual) ** 2))
      })
    return squares.map((total) => Math.sqrt(total / (2 * CEPSTRUM_ORDER)))
  }
  return [
    { of: (units) => units.map((unit) => logLengthOf(inventory, unit)), leastDeviation: 0.2 },
    { of: (units) => units.map((unit) => Math.log(pitchMeanHz[unit]! || NaN)), leastDeviation: 0.15 },
    {
      of: (units) => units.map((unit) => (energyStartDb[unit]! + energyEndDb[unit]!) / 2),
      leastDeviation: 4,
    },
    { of: spectralDistances, leastDeviation: 0.2 },
  ]
}

/** Each unit's greatest distance from its peers' median by any measure, in deviations. */
function strangenessAmong(peers: number[], measures: Measure[]): number[] {
  const strangeness = peers.map(() => 0)
  for (const { of, leastDeviation } of measures) {
    const values = of(peers)
    const known = values.filter(Number.isFinite)
    if (known.length < LEAST_PEERS) continue
    const usual = medianOf(known)
    const mad = medianOf(known.map((value) => Math.abs(value - usual)))
    const deviation = Math.max(leastDeviation, DEVIATIONS_PER_MAD * mad)
    values.forEach((value, at) => {
      strangeness[at] = Math.max(strangeness[at]!, Math.abs(value - usual) / deviation || 0)
    })
  }
  return strangeness
}

/**
 * Marks the units whose duration, pitch, energy or spectrum is far from their triphone's, or from their phone's
 * where the triphone is rare. The least strange unit of a triphone is never one.
 */
export function findOutliers(inventory: Inventory, profile: Profile): Uint8Array {
  const measures = measuresOf(inventory, profile)
  const usable = inventory.unitsOfType.map((units) => units.filter((unit) => !inventory.isBanned[unit]))
  const ofPhones = Map.groupBy(usable, (_, type) => inventory.types[type]!.phone)
  const groups = [...ofPhones.values()].map((lists) => lists.flat())
  const strangeness = new Float64Array(inventory.count)
  for (const peers of [...groups, ...usable.filter((units) => units.length >= LEAST_PEERS)])
    strangenessAmong(peers, measures).forEach((value, at) => (strangeness[peers[at]!] = value))
  const isOutlier = new Uint8Array(inventory.count)
  for (const units of usable)
    for (const unit of units.toSorted((a, b) => strangeness[a]! - strangeness[b]!).slice(1))
      isOutlier[unit] = Number(strangeness[unit]! > FARTHEST)
  return isOutlier
}
