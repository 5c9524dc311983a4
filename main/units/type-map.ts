import type { UnitType } from './unit-names.ts'

const BREAK_LEVELS = 5

/** A map from triphones that is quicker than one by `typeKey`, which builds a string for each look-up. */
export class TypeMap<Value> {
  readonly #numbers = new Map<string, number>()
  readonly #byPhone: Map<number, Value>[] = []

  get(type: UnitType): Value | undefined {
    return this.#byPhone[this.#numberOf(type.phone)]?.get(this.#keyOf(type))
  }

  set(type: UnitType, value: Value): void {
    const ofPhone = (this.#byPhone[this.#numberOf(type.phone)] ??= new Map())
    ofPhone.set(this.#keyOf(type), value)
  }

  #keyOf({ leftContext, leftBreak, rightBreak, rightContext }: UnitType): number {
    const [left, right] = [this.#numberOf(leftContext), this.#numberOf(rightContext)]
    // Cantor's pairing keeps the key small, however many symbols there are.
    const pair = ((left + right) * (left + right + 1)) / 2 + right
    return (pair * BREAK_LEVELS + leftBreak) * BREAK_LEVELS + rightBreak
  }

  #numberOf(symbol: string): number {
    let number = this.#numbers.get(symbol)
    if (number === undefined) this.#numbers.set(symbol, (number = this.#numbers.size))
    return number
  }
}
