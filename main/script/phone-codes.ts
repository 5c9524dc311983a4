// A sentence as a byte for each phone, so that a text of 200,000 takes some 12 MB.
import { isPause, PAUSE_SYMBOL } from '../../common/phone-set.ts'
import { KOREAN_PHONES, type KoreanSymbols } from '../korean/symbols.ts'

export const CODE_BITS = 6
export const CODE_MASK = 2 ** CODE_BITS - 1
export const PAUSE_CODE = 0
/** Any label that the set lacks, such as a noise. */
const OTHER_CODE = CODE_MASK
/** Added to the code of a phone in a particle or an ending. */
export const FUNCTION_FLAG = 2 ** CODE_BITS
/** Follows each sentence where several are in one array. */
export const SENTENCE_MARK = 2 * FUNCTION_FLAG

export class PhoneCodes {
  readonly #symbols: string[]
  readonly #codes: Map<string, number>

  constructor(symbols: KoreanSymbols) {
    this.#symbols = [PAUSE_SYMBOL, ...new Set(KOREAN_PHONES.map((phone) => phone[symbols]))]
    this.#codes = new Map(this.#symbols.map((symbol, code) => [symbol, code]))
  }

  codeOf(symbol: string): number {
    return this.#codes.get(symbol) ?? (isPause(symbol) ? PAUSE_CODE : OTHER_CODE)
  }

  symbolOf(code: number): string {
    return this.#symbols[code] ?? '?'
  }
}

/** With a pause at each end, and never two together. Empty if there is no phone. */
export function betweenPauses(codes: number[]): number[] {
  const padded = [PAUSE_CODE, ...codes, PAUSE_CODE]
  const tidy = padded.filter((code, at) => code !== PAUSE_CODE || padded[at - 1] !== PAUSE_CODE)
  return tidy.length > 1 ? tidy : []
}

/** The phones of many sentences. */
export class SaidSentences {
  readonly #codes: Uint8Array
  readonly #ends: number[] = []

  /** `codes` has a `SENTENCE_MARK` after each sentence. */
  constructor(codes: Uint8Array) {
    this.#codes = codes
    for (let end = -1; (end = codes.indexOf(SENTENCE_MARK, end + 1)) >= 0;) this.#ends.push(end)
  }

  get length(): number {
    return this.#ends.length
  }

  codesOf(sentence: number): Uint8Array {
    return this.#codes.subarray(sentence > 0 ? this.#ends[sentence - 1]! + 1 : 0, this.#ends[sentence])
  }

  /** Pauses are not phones. */
  phoneCount(sentence: number): number {
    let count = 0
    for (const code of this.codesOf(sentence)) if (code !== PAUSE_CODE) count++
    return count
  }
}
