import { classOf, isPause, PAUSE_SYMBOL, phoneSetFor, type PhoneSet } from '../../common/phone-set.ts'
import { KNOWN_SETS } from '../corpus/phone-inventory.ts'
import { PAUSE, type Sound } from './hmm/model.ts'

/** Numbers the sounds that a corpus uses. A symbol and its aliases are one sound, and so are all pauses. */
export class SoundTable {
  readonly #phoneSet: PhoneSet
  readonly #trained?: Sound[]
  readonly #numbers = new Map([[PAUSE_SYMBOL, PAUSE]])
  readonly #counts = new Map<string, number>()

  /** Given a model's sounds, it keeps to them: a label that the model lacks borrows a sound of its class. */
  constructor(phoneSet: PhoneSet, trained?: Sound[]) {
    this.#phoneSet = phoneSet
    this.#trained = trained
    trained?.forEach(({ symbol }, sound) => this.#numbers.set(symbol, sound))
  }

  numberOf(label: string): number {
    if (isPause(label)) return PAUSE
    const symbol = this.#phoneSet.details?.find(({ aliases }) => aliases.includes(label))?.symbol ?? label
    this.#counts.set(symbol, (this.#counts.get(symbol) ?? 0) + 1)
    if (!this.#numbers.has(symbol)) {
      const alike = this.#trained?.findIndex((sound) => sound.class === classOf(this.#phoneSet, symbol))
      this.#numbers.set(symbol, alike === undefined ? this.#numbers.size : Math.max(PAUSE + 1, alike))
    }
    return this.#numbers.get(symbol)!
  }

  classified(): Sound[] {
    // A corpus with no labels has no phone set yet, but the one that these symbols will give it.
    const phoneSet = this.#phoneSet.takesAnyLabel ? phoneSetFor(this.#counts, KNOWN_SETS) : this.#phoneSet
    return [...this.#numbers].map(([symbol, sound]) => ({
      symbol,
      class: sound === PAUSE ? 'pause' : classOf(phoneSet, symbol),
    }))
  }
}
