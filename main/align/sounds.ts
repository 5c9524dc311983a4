import {
  classOf,
  detailsOf,
  isPause,
  PAUSE_SYMBOL,
  symbolsOf,
  type PhoneSet,
} from '../../common/phone-set.ts'
import { PAUSE, type Sound } from './hmm/model.ts'

/** Numbers the sounds that a corpus uses. A symbol and its aliases are one sound, and so are all pauses. */
export class SoundTable {
  readonly sounds: Sound[]
  readonly #phoneSet: PhoneSet
  readonly #numbers = new Map<string, number>()

  /** The sounds of a trained model keep their numbers. */
  constructor(phoneSet: PhoneSet, known: Sound[] = [{ symbol: PAUSE_SYMBOL, class: 'pause' }]) {
    this.#phoneSet = phoneSet
    this.sounds = [...known]
    known.forEach(({ symbol }, sound) => this.#numbers.set(symbol, sound))
  }

  numberOf(label: string): number {
    if (isPause(label)) return PAUSE
    let sound = this.#numbers.get(label)
    if (sound === undefined) {
      const symbol = symbolsOf(this.#phoneSet).find((other) =>
        detailsOf(this.#phoneSet, other).aliases.includes(label),
      )
      sound = symbol ? this.numberOf(symbol) : this.sounds.push({ symbol: label, class: 'other' }) - 1
      this.#numbers.set(label, sound)
    }
    return sound
  }

  /** The sounds with their classes. The set is asked for again, as a corpus with no labels yet has none to begin with. */
  classified(phoneSet: PhoneSet): Sound[] {
    return this.sounds.map(({ symbol }, sound) => ({
      symbol,
      class: sound === PAUSE ? 'pause' : classOf(phoneSet, symbol),
    }))
  }
}
