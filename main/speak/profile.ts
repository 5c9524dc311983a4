// What selection needs to know of the speaker. A pruned voice keeps its source's, so that costs can be compared.
import type { BreakLevel } from '../../common/annotation.ts'
import { classOf } from '../../common/phone-set.ts'
import type { PauseLevel } from '../../common/thresholds.ts'
import { CEPSTRUM_ORDER } from '../signal/cepstrum.ts'
import type { Inventory } from '../units/inventory.ts'
import { UNKNOWN_PAUSE_LEVEL } from './sentence.ts'

export type Spread = [mean: number, deviation: number]

export interface Profile {
  cepstrum: Spread[]
  logPitch: Spread
  energyDb: Spread
  phones: {
    phone: string
    logLength: Spread
    /** The phones of its class that sound most like it, nearest first. */
    nearest: string[]
  }[]
  /** The median pause of each level. */
  pausesMs: Record<PauseLevel, number>
  /** The commonest level of the pauses inside utterances. */
  phraseLevel: BreakLevel
}

/** The key of `meta` under which a pruned voice has it, as JSON. */
export const PROFILE_KEY = 'profile_json'

const NEAREST_PHONES = 2
/** A feature that hardly varies in a small corpus must not have its rounding blown up. */
const LEAST_DEVIATION = { cepstrum: 0.01, logPitch: 0.02, energyDb: 1, logLength: 0.1 }

/** Of every `step`th value from `first`, in all the columns. */
function spreadOf(columns: Float32Array[], leastDeviation: number, first = 0, step = 1): Spread {
  let count = 0
  let total = 0
  let squares = 0
  for (const column of columns) {
    for (let at = first; at < column.length; at += step) {
      count++
      total += column[at]!
      squares += column[at]! * column[at]!
    }
  }
  const mean = total / (count || 1)
  return [mean, Math.sqrt(Math.max(leastDeviation ** 2, squares / (count || 1) - mean * mean))]
}

function logsOfVoiced(pitchHz: Float32Array): Float32Array {
  const logs = new Float32Array(pitchHz.length)
  let count = 0
  for (let at = 0; at < pitchHz.length; at++) if (pitchHz[at]! > 0) logs[count++] = Math.log(pitchHz[at]!)
  return logs.subarray(0, count)
}

export const logLengthOf = ({ startSample, endSample }: Inventory, unit: number): number =>
  Math.log(Math.max(1, endSample[unit]! - startSample[unit]!))

interface PhoneSums {
  phone: string
  count: number
  logLengths: Float32Array
  edges: Float64Array
}

function sumsOf(inventory: Inventory, phone: string, units: number[]): PhoneSums {
  const { cepstrumStart, cepstrumEnd } = inventory
  const [logLengths, edges] = [new Float32Array(units.length), new Float64Array(2 * CEPSTRUM_ORDER)]
  for (let at = 0; at < units.length; at++) {
    logLengths[at] = logLengthOf(inventory, units[at]!)
    for (let order = 0; order < CEPSTRUM_ORDER; order++) {
      edges[order]! += cepstrumStart[units[at]! * CEPSTRUM_ORDER + order]!
      edges[CEPSTRUM_ORDER + order]! += cepstrumEnd[units[at]! * CEPSTRUM_ORDER + order]!
    }
  }
  return { phone, count: units.length, logLengths, edges }
}

export function profileOf(inventory: Inventory): Profile {
  const { cepstrumStart, cepstrumEnd, types, unitsOfType } = inventory
  const unitsOfPhone = new Map<string, number[]>()
  types.forEach(({ phone }, type) => {
    if (!unitsOfPhone.has(phone)) unitsOfPhone.set(phone, [])
    const units = unitsOfPhone.get(phone)!
    for (const unit of unitsOfType[type]!) units.push(unit)
  })
  const all = [...unitsOfPhone].map(([phone, units]) => sumsOf(inventory, phone, units))
  return {
    cepstrum: Array.from({ length: CEPSTRUM_ORDER }, (_, order) =>
      spreadOf([cepstrumStart, cepstrumEnd], LEAST_DEVIATION.cepstrum, order, CEPSTRUM_ORDER),
    ),
    logPitch: spreadOf(
      [inventory.pitchStartHz, inventory.pitchEndHz].map(logsOfVoiced),
      LEAST_DEVIATION.logPitch,
    ),
    energyDb: spreadOf([inventory.energyStartDb, inventory.energyEndDb], LEAST_DEVIATION.energyDb),
    phones: all.map((sums) => ({
      phone: sums.phone,
      logLength: spreadOf([sums.logLengths], LEAST_DEVIATION.logLength),
      nearest: nearestTo(sums, all, inventory),
    })),
    ...usualPauses(inventory),
  }
}

function nearestTo(own: PhoneSums, all: PhoneSums[], { phoneSet }: Inventory): string[] {
  const distanceTo = ({ edges, count }: PhoneSums) =>
    edges.reduce((total, value, at) => total + (value / count - own.edges[at]! / own.count) ** 2, 0)
  return all
    .filter((other) => other !== own && classOf(phoneSet, other.phone) === classOf(phoneSet, own.phone))
    .map((other) => ({ phone: other.phone, distance: distanceTo(other) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, NEAREST_PHONES)
    .map(({ phone }) => phone)
}

function usualPauses({ utterances, thresholdsMs: [shortMs, longMs] }: Inventory) {
  const inner = utterances.flatMap(({ phones }) => phones.slice(0, -1).filter((phone) => phone[2] > 0))
  const lengthsOf = (level: PauseLevel) =>
    inner
      .filter(([, breakAfter]) => breakAfter === level)
      .map(([, , pauseMs]) => pauseMs)
      .sort((a, b) => a - b)
  const lengths = { 2: lengthsOf(2), 3: lengthsOf(3), 4: lengthsOf(4) }
  const median = (level: PauseLevel) => lengths[level][lengths[level].length >> 1]
  const levels = [UNKNOWN_PAUSE_LEVEL, 2, 4] as PauseLevel[]
  return {
    pausesMs: { 2: median(2) ?? shortMs / 2, 3: median(3) ?? (shortMs + longMs) / 2, 4: median(4) ?? longMs },
    phraseLevel: levels.sort((a, b) => lengths[b].length - lengths[a].length)[0]!,
  }
}
