import type { UserError } from '../../../common/errors.ts'
import { countNewlines, excerpt, lineError } from '../lines.ts'
import { parseNumber } from '../numbers.ts'
import { cutOffBefore, type PraatSource } from './praat-source.ts'
import { closingQuoteFrom } from '../quotes.ts'

interface Token {
  quoted: boolean
  text: string
}

/** To Praat only numbers, quoted strings and <flags> count. Line breaks and words such as `xmin =` do not. */
export class PraatTextSource implements PraatSource {
  readonly #text: string
  readonly #word = /![^\n]*|["=]|[^\s=]+/g
  #tokenStart = 0
  #position = 0

  constructor(text: string) {
    this.#text = text
  }

  seconds(what: string): number {
    const token = this.#expect(what)
    const [numerator = NaN, denominator = 1, extra] = token.text
      .split('/', 3)
      .map((n) => parseNumber(n) ?? NaN)
    const value = numerator / denominator
    if (token.quoted || extra !== undefined || !Number.isFinite(value)) throw this.#unexpected(token, what)
    return value
  }

  count(what: string): number {
    const token = this.#expect(what)
    if (token.quoted || !/^\+?\d+$/.test(token.text)) throw this.#unexpected(token, what)
    return Number(token.text)
  }

  text(what: string): string {
    const token = this.#expect(what)
    if (!token.quoted) throw this.#unexpected(token, `${what}, in quotes,`)
    return token.text
  }

  className(what: string): string {
    return this.text(what)
  }

  exists(what: string): boolean {
    const token = this.#expect(what)
    if (token.quoted || !/^<(exists|absent)>$/.test(token.text)) throw this.#unexpected(token, what)
    return token.text === '<exists>'
  }

  atEnd(): boolean {
    const position = this.#position
    const token = this.#next()
    this.#position = position
    return token === undefined
  }

  error(causeAndRemedy: string): UserError {
    return lineError(1 + countNewlines(this.#text, 0, this.#tokenStart), causeAndRemedy)
  }

  #unexpected(token: Token, what: string): UserError {
    const remedy = 'Correct it, or the size given above it.'
    return this.error(`${excerpt(token.text)} stands where ${what} should be. ${remedy}`)
  }

  #expect(what: string): Token {
    const token = this.#next()
    if (!token) throw this.error(cutOffBefore(what))
    return token
  }

  #next(): Token | undefined {
    this.#word.lastIndex = this.#position
    let previous = ''
    for (let match; (match = this.#word.exec(this.#text)); previous = match[0]) {
      const word = match[0]
      this.#tokenStart = match.index
      this.#position = this.#word.lastIndex
      if (word === '"') return { quoted: true, text: this.#restOfString() }
      // Whatever follows `=` is meant as a value, so a mistyped one is reported on its own line.
      if (previous === '=' || /^([-+<\d]|\.\d)/.test(word)) return { quoted: false, text: word }
    }
    return undefined
  }

  #restOfString(): string {
    const close = closingQuoteFrom(this.#text, this.#position)
    if (close < 0) throw this.error(cutOffBefore('the closing quote'))
    if (/\S/.test(this.#text[close + 1] ?? '')) {
      throw this.error('a quote is missing or stray. Close the text, and write a quote inside it twice ("").')
    }
    const text = this.#text.slice(this.#position, close).replaceAll('""', '"')
    this.#position = close + 1
    return text
  }
}
