import { decodeEscapedBytes } from './decode-text.ts'
import { excerpt, lineError, type Line } from './lines.ts'
import { isNumber } from './numbers.ts'

export interface HtkName {
  text: string
  /** A quoted name is taken as it stands: never as a score, a state or a triphone. */
  quoted: boolean
}

// A quote that does not close is part of the name, as in 'em or SAMPA's stressed "a.
const FIELD = /"((?:\\.|[^"\\])*)"(?!\S)|'((?:\\.|[^'\\])*)'(?!\S)|\S+/g
// Any other backslash is kept, since X-SAMPA has symbols such as r\ and M\i.
const ESCAPE = /(?:\\[0-3][0-7]{2})+|\\([\\"'])/g

/** The fields of a row up to its comment, with quotes and escapes undone. */
export function splitHtkFields(line: Line, notes: Set<string>, timeCount = 2): HtkName[] {
  const fields: HtkName[] = []
  for (const [bare, double, single] of line.text.matchAll(FIELD)) {
    // The field after the times is the label, even if that is a semicolon.
    if (fields.length > timeCount && bare.startsWith(';')) break
    const inner = double ?? single
    fields.push({ text: unescapeHtk(inner ?? bare, line.number, notes), quoted: inner !== undefined })
  }
  return fields
}

/** HTK writes each byte outside ASCII as a backslash and three octal digits. */
export function unescapeHtk(text: string, lineNumber: number, notes: Set<string>): string {
  if (!text.includes('\\')) return text
  const plain = text.replace(ESCAPE, (escapes, character?: string) => {
    if (character) return character
    const octets = escapes.slice(1).split('\\')
    const decoded = decodeEscapedBytes(Uint8Array.from(octets, (octet) => parseInt(octet, 8)))
    if (!decoded) {
      throw lineError(lineNumber, `the escapes ${excerpt(escapes)} are not UTF-8 or CP949. Retype the label.`)
    }
    for (const note of decoded.notes) notes.add(note)
    return decoded.text
  })
  return plain.normalize('NFC')
}

/** HTS has no quoting, so Madi spells a delimiter inside a phone as a URL would: `k_%7D` is `k_}`. */
export function percentDecoded(name: string): string {
  return name.replaceAll(/(%[\dA-F]{2})+/g, (bytes) => {
    const text = Buffer.from(bytes.replaceAll('%', ''), 'hex').toString()
    return text.includes('\ufffd') ? bytes : text
  })
}

export function quoteHtk(text: string): string {
  const octal = (byte: number) => `\\${byte.toString(8).padStart(3, '0')}`
  const escaped = text
    .replace(/["\\]/g, '\\$&')
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, (character) => [...Buffer.from(character)].map(octal).join(''))
  return `"${escaped}"`
}

/** Bare where that reads back the same, since many scripts that read .lab files know nothing of quotes. */
export function formatHtkName(label: string): string {
  const misreadable =
    /^['\d;]|^(\.|\/\/\/)$|[\s\p{Cc}"\\]|.[-+].|\[\d+\]$|(^|_)s\d+$|%[\dA-F]{2}/u.test(label) ||
    isNumber(label)
  return misreadable ? quoteHtk(label) : label
}
