import type { ScriptUnit } from '../../common/script.ts'
import { forEachUnit, UNIT_COUNT } from './units.ts'

const [ELSEWHERE, IN_FUNCTION_WORD] = [1, 2]

export interface NewUnits {
  inFunctionWords: number[]
  others: number[]
}

/** The units that are covered so far. */
export class UnitCover {
  readonly #kind: ScriptUnit
  readonly #isCovered: Uint8Array
  /** What a unit is in the sentence at hand. All zero between calls. */
  readonly #places = new Uint8Array(UNIT_COUNT)

  constructor(kind: ScriptUnit, isCovered = new Uint8Array(UNIT_COUNT)) {
    this.#kind = kind
    this.#isCovered = isCovered
  }

  copy(): UnitCover {
    return new UnitCover(this.#kind, this.#isCovered.slice())
  }

  has(unit: number): boolean {
    return this.#isCovered[unit] === 1
  }

  /** Each once. One that a sentence has both in and out of a function word counts as in it. */
  newIn(codes: ArrayLike<number>): NewUnits {
    const [isCovered, places] = [this.#isCovered, this.#places]
    const found: number[] = []
    forEachUnit(codes, this.#kind, (unit, isFunction) => {
      if (isCovered[unit]) return
      if (!places[unit]) found.push(unit)
      places[unit]! |= isFunction ? IN_FUNCTION_WORD : ELSEWHERE
    })
    const units: NewUnits = { inFunctionWords: [], others: [] }
    for (const unit of found) {
      units[places[unit]! & IN_FUNCTION_WORD ? 'inFunctionWords' : 'others'].push(unit)
      places[unit] = 0
    }
    return units
  }

  /** Gives the number of units that were new. */
  add(codes: ArrayLike<number>): number {
    let count = 0
    forEachUnit(codes, this.#kind, (unit) => {
      if (!this.#isCovered[unit]) count++
      this.#isCovered[unit] = 1
    })
    return count
  }
}
