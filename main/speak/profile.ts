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

class Moments {
  #count = 0
  #sum = 0
  #squares = 0

  add(value: number): void {
    this.#count++
    this.#sum += value
    this.#squares += value * value
  }

  spread(leastDeviation: number): Spread {
    const count = this.#count || 1
    const mean = this.#sum / count
    return [mean, Math.sqrt(Math.max(leastDeviation ** 2, this.#squares / count - mean * mean))]
  }
}

export const logLengthOf = ({ startSample, endSample }: Inventory, unit: number): number =>
  Math.log(Math.max(1, endSample[unit]! - startSample[unit]!))

export function profileOf(inventory: Inventory): Profile {
  const { cepstrumStart, cepstrumEnd, types, unitsOfType } = inventory
  const cepstrum = Array.from({ length: CEPSTRUM_ORDER }, () => new Moments())
  const [logPitch, energyDb] = [new Moments(), new Moments()]
  const phones = new Map<string, PhoneSums>()
  types.forEach(({ phone }, type) => {
    if (!phones.has(phone))
      phones.set(phone, {
        phone,
        count: 0,
        lengths: new Moments(),
        edges: new Float64Array(2 * CEPSTRUM_ORDER),
      })
    const sums = phones.get(phone)!
    for (const unit of unitsOfType[type]!) {
      sums.count++
      sums.lengths.add(logLengthOf(inventory, unit))
      for (let order = 0, at = unit * CEPSTRUM_ORDER; order < CEPSTRUM_ORDER; order++, at++) {
        cepstrum[order]!.add(cepstrumStart[at]!)
        cepstrum[order]!.add(cepstrumEnd[at]!)
        sums.edges[order]! += cepstrumStart[at]!
        sums.edges[CEPSTRUM_ORDER + order]! += cepstrumEnd[at]!
      }
    }
  })
  for (const column of [inventory.pitchStartHz, inventory.pitchEndHz])
    for (const hz of column) if (hz > 0) logPitch.add(Math.log(hz))
  for (const column of [inventory.energyStartDb, inventory.energyEndDb])
    for (const db of column) energyDb.add(db)
  const all = [...phones.values()]
  return {
    cepstrum: cepstrum.map((moments) => moments.spread(LEAST_DEVIATION.cepstrum)),
    logPitch: logPitch.spread(LEAST_DEVIATION.logPitch),
    energyDb: energyDb.spread(LEAST_DEVIATION.energyDb),
    phones: all.map((sums) => ({
      phone: sums.phone,
      logLength: sums.lengths.spread(LEAST_DEVIATION.logLength),
      nearest: nearestTo(sums, all, inventory),
    })),
    ...usualPauses(inventory),
  }
}

interface PhoneSums {
  phone: string
  count: number
  lengths: Moments
  edges: Float64Array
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
  const inner = utterances.flatMap(({ phones }) => phones.slice(0, -1).filter(([, , pauseMs]) => pauseMs > 0))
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
