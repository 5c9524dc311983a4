import { JOIN_FEATURES, type JoinFeature, type SelectionSettings } from '../../common/selection.ts'
import { CEPSTRUM_ORDER } from '../signal/cepstrum.ts'
import { areNeighbours, type Inventory } from '../units/inventory.ts'
import { logLengthOf, type Profile, type Spread } from './profile.ts'

/** Where each feature lies in an edge's vector. Pitch is its z-score and whether there is any. */
const PLACES: Record<JoinFeature, [from: number, to: number]> = {
  cepstrum: [0, CEPSTRUM_ORDER],
  pitch: [CEPSTRUM_ORDER, CEPSTRUM_ORDER + 2],
  energy: [CEPSTRUM_ORDER + 2, CEPSTRUM_ORDER + 3],
  duration: [CEPSTRUM_ORDER + 3, CEPSTRUM_ORDER + 4],
}
const DIMENSIONS = PLACES.duration[1]

export const zScore = (value: number, spread: Spread): number => (value - spread[0]) / spread[1]

/** The Euclidean distance from one unit's end to the next one's start, over weighted z-scores. */
export class JoinCosts {
  readonly #inventory: Inventory
  readonly #starts: Float32Array
  readonly #ends: Float32Array

  constructor(inventory: Inventory, profile: Profile, weights: SelectionSettings['weights']) {
    const [cepstrumScale, pitchScale] = [
      Math.sqrt(weights.cepstrum / CEPSTRUM_ORDER),
      Math.sqrt(weights.pitch),
    ]
    const [energyScale, durationScale] = [Math.sqrt(weights.energy), Math.sqrt(weights.duration)]
    // A length counts against its own phone's, so that the difference is one of tempo.
    const lengths = new Map(profile.phones.map(({ phone, logLength }) => [phone, logLength]))
    const lengthOfType = inventory.types.map(({ phone }) => lengths.get(phone)!)

    function edges(cepstra: Float32Array, pitchHz: Float32Array, energyDb: Float32Array): Float32Array {
      const vectors = new Float32Array(inventory.count * DIMENSIONS)
      for (let unit = 0, at = 0; unit < inventory.count; unit++, at += DIMENSIONS) {
        for (let order = 0; order < CEPSTRUM_ORDER; order++)
          vectors[at + order] =
            cepstrumScale * zScore(cepstra[unit * CEPSTRUM_ORDER + order]!, profile.cepstrum[order]!)
        if (pitchHz[unit]! > 0) {
          vectors[at + PLACES.pitch[0]] = pitchScale * zScore(Math.log(pitchHz[unit]!), profile.logPitch)
          vectors[at + PLACES.pitch[0] + 1] = pitchScale
        }
        vectors[at + PLACES.energy[0]] = energyScale * zScore(energyDb[unit]!, profile.energyDb)
        vectors[at + PLACES.duration[0]] =
          durationScale * zScore(logLengthOf(inventory, unit), lengthOfType[inventory.type[unit]!]!)
      }
      return vectors
    }

    this.#inventory = inventory
    this.#starts = edges(inventory.cepstrumStart, inventory.pitchStartHz, inventory.energyStartDb)
    this.#ends = edges(inventory.cepstrumEnd, inventory.pitchEndHz, inventory.energyEndDb)
  }

  /** Whether the two ran into each other in a recording. */
  isNatural(unit: number, next: number): boolean {
    return (
      next === unit + 1 &&
      this.#inventory.pauseAfterMs[unit] === 0 &&
      areNeighbours(this.#inventory, unit, next)
    )
  }

  /** A cost that is over `most` may come out lower, though still over it. */
  cost(unit: number, next: number, most = Infinity): number {
    if (this.isNatural(unit, next)) return 0
    const prosody = this.#squares(unit, next, CEPSTRUM_ORDER, DIMENSIONS)
    return Math.sqrt(prosody > most * most ? prosody : prosody + this.#squares(unit, next, 0, CEPSTRUM_ORDER))
  }

  /** Shares the cost out among the features. */
  parts(unit: number, next: number): Record<JoinFeature, number> {
    const cost = this.cost(unit, next)
    const shares = JOIN_FEATURES.map((feature) => [
      feature,
      cost && this.#squares(unit, next, ...PLACES[feature]) / cost,
    ])
    return Object.fromEntries(shares) as Record<JoinFeature, number>
  }

  #squares(unit: number, next: number, from: number, to: number): number {
    const ends = this.#ends
    const starts = this.#starts
    let total = 0
    for (let at = from; at < to; at++) {
      const difference = ends[unit * DIMENSIONS + at]! - starts[next * DIMENSIONS + at]!
      total += difference * difference
    }
    return total
  }
}
