import { UserError } from '../../../common/errors.ts'
import { tidyText } from '../decode-text.ts'
import { cutOffBefore, type PraatSource } from './praat-source.ts'

const MAGIC = 'ooBinaryFile'
/** In place of a length: the real length follows, and the text is UTF-16. */
const WIDE_TEXT = 0xffff

export function isPraatBinary(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, MAGIC.length)) === MAGIC
}

export class PraatBinarySource implements PraatSource {
  readonly #bytes: Buffer
  #offset = MAGIC.length

  constructor(bytes: Uint8Array) {
    this.#bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  }

  seconds(what: string): number {
    const value = this.#take(8, what).readDoubleBE()
    if (!Number.isFinite(value)) throw this.error(`${what} is not a number. Save the file again from Praat.`)
    return value + 0
  }

  count(what: string): number {
    return this.#take(4, what).readUInt32BE()
  }

  text(what: string): string {
    const length = this.#uint16(what)
    if (length !== WIDE_TEXT) return tidyText(this.#take(length, what).toString('latin1'))
    let text = ''
    // The length counts characters, so a surrogate pair counts once.
    for (let left = this.#uint16(what); left > 0; left--) {
      const unit = this.#uint16(what)
      text += String.fromCharCode(unit)
      if (unit >= 0xd800 && unit < 0xdc00) text += String.fromCharCode(this.#uint16(what))
    }
    return tidyText(text.toWellFormed())
  }

  className(what: string): string {
    return this.#take(this.#take(1, what).readUInt8(), what).toString('latin1')
  }

  exists(what: string): boolean {
    return this.#take(1, what).readUInt8() !== 0
  }

  atEnd(): boolean {
    return this.#offset === this.#bytes.length
  }

  error(causeAndRemedy: string): UserError {
    return new UserError(`Byte ${this.#offset}: ${causeAndRemedy}`)
  }

  #uint16(what: string): number {
    return this.#take(2, what).readUInt16BE()
  }

  #take(byteCount: number, what: string): Buffer {
    if (this.#offset + byteCount > this.#bytes.length) throw this.error(cutOffBefore(what))
    this.#offset += byteCount
    return this.#bytes.subarray(this.#offset - byteCount, this.#offset)
  }
}
