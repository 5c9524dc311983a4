import iconv from 'iconv-lite'
import { UserError } from '../../common/errors.ts'
import { countNewlines, lineError } from './lines.ts'

export interface DecodedText {
  text: string
  notes: string[]
}

const REPLACEMENT = '\ufffd'
const MIN_TEXT_CHARS = 8
const SAMPLE_BYTES = 65_536
// eslint-disable-next-line no-control-regex -- these are what tells binary data from text
const CONTROL = /[\0-\x08\x0e-\x19\x1b-\x1f]/
/** Alphabets, punctuation, kana and Hangul: swapped or random bytes seldom land in them. */
const FAMILIAR = /[\t\n\r -\u052f\u1100-\u11ff\u1e00-\u206f\u3000-\u318f\uac00-\ud7a3]/g
const SAVE_AS_UTF8 = 'Save the file as UTF-8.'

/** The one place where bytes become text. The result is in NFC, with LF line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const { text, notes } = decodeAnyEncoding(bytes)
  if (CONTROL.test(text)) throw controlError(text)
  // Joined files have byte-order marks in the middle, and DOS editors end a file with Ctrl-Z.
  return { text: tidyText(text.replaceAll('\ufeff', '').replaceAll('\x1a', '')), notes }
}

export function tidyText(text: string): string {
  return text.replace(/\r\n?/g, '\n').normalize('NFC')
}

/** For bytes that a text file spells out as escapes. Undefined if they are in no encoding that we read. */
export function decodeEscapedBytes(bytes: Uint8Array): DecodedText | undefined {
  const text = decodeStrictly(bytes, 'utf-8')
  return text === undefined ? (decodeCp949(bytes) ?? decodeWestern(bytes)) : { text, notes: [] }
}

function decodeAnyEncoding(bytes: Uint8Array): DecodedText {
  const marked = markedEncoding(bytes)
  const text = decodeStrictly(bytes, marked ?? 'utf-8')
  if (text !== undefined && (marked || !CONTROL.test(text))) return { text, notes: [] }
  if (marked) throw damageError(bytes, marked)

  const sample = bytes.subarray(0, SAMPLE_BYTES)
  if (CONTROL.test(iconv.decode(sample, 'latin1'))) {
    const wide = decodeUnmarkedUtf16(bytes)
    if (!wide) throw controlError(text ?? '\0')
    return wide
  }
  if (text !== undefined) return { text, notes: [] }
  if (isMostlyUtf8(sample)) throw damageError(bytes, 'utf-8')
  const legacy = decodeCp949(bytes) ?? decodeUnmarkedUtf16(bytes) ?? decodeWestern(bytes)
  if (legacy) return legacy
  throw lineError(firstBadLine(bytes, 'utf-8'), `the text is not UTF-8, UTF-16 or CP949. ${SAVE_AS_UTF8}`)
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const head = Buffer.from(bytes.subarray(0, 4)).toString('hex')
  if (head === 'fffe0000' || head === '0000feff') throw new UserError(`The text is UTF-32. ${SAVE_AS_UTF8}`)
  if (head.startsWith('efbbbf')) return 'utf-8'
  if (head.startsWith('fffe')) return 'utf-16le'
  return head.startsWith('feff') ? 'utf-16be' : undefined
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

function decodeUnmarkedUtf16(bytes: Uint8Array): DecodedText | undefined {
  const familiarShare = (encoding: string) => {
    const sample = new TextDecoder(encoding).decode(bytes.subarray(0, SAMPLE_BYTES))
    // Quiet 16-bit audio reads as one long word of Latin letters, but has control codes in it.
    return CONTROL.test(sample) ? 0 : (sample.match(FAMILIAR)?.length ?? 0) / sample.length
  }
  const [little, big] = [familiarShare('utf-16le'), familiarShare('utf-16be')]
  if (Math.max(little, big) < 0.8) return undefined
  const text = decodeStrictly(bytes, little >= big ? 'utf-16le' : 'utf-16be')
  return text === undefined ? undefined : { text, notes: [] }
}

function decodeCp949(bytes: Uint8Array): DecodedText | undefined {
  // Other code pages often pass as CP949, but then give rare syllables or Hanja rather than everyday Hangul.
  let everydayMinusRare = 0
  for (let i = 0; i < bytes.length; i++) {
    const lead = bytes[i]!
    if (lead < 0x80) continue
    const trail = bytes[++i] ?? 0
    everydayMinusRare += lead >= 0xa1 && lead <= 0xc8 && trail >= 0xa1 ? 1 : -1
  }
  if (everydayMinusRare <= 0) return undefined
  const text = iconv.decode(bytes, 'cp949')
  return text.includes(REPLACEMENT) ? undefined : { text, notes: [legacyNote('CP949 (Korean)')] }
}

/** Praat can write Latin-1. Its accented letters mostly stand alone, which those of other scripts do not. */
function decodeWestern(bytes: Uint8Array): DecodedText | undefined {
  let aloneMinusPaired = 0
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i]! >= 0x80)
      aloneMinusPaired += (bytes[i + 1] ?? 0) < 0x80 && (bytes[i - 1] ?? 0) < 0x80 ? 1 : -1
  }
  if (aloneMinusPaired <= 0) return undefined
  const text = iconv.decode(bytes, 'windows-1252')
  return text.includes(REPLACEMENT) ? undefined : { text, notes: [legacyNote('Windows-1252 (Western)')] }
}

function legacyNote(encoding: string): string {
  return `The text was read as ${encoding}. If letters look wrong, save the file as UTF-8.`
}

function isMostlyUtf8(sample: Uint8Array): boolean {
  const text = new TextDecoder().decode(sample)
  const badCount = text.split(REPLACEMENT).length - 1
  const goodCount = text.match(/[\x80-\ufffc]/g)?.length ?? 0
  return goodCount > 2 * badCount
}

function firstBadLine(bytes: Uint8Array, encoding: string): number {
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n')
  return 1 + countNewlines(text, 0, text.indexOf(REPLACEMENT))
}

function damageError(bytes: Uint8Array, encoding: string): UserError {
  const cause = `a character is damaged or cut off (the rest is ${encoding.toUpperCase()}).`
  return lineError(firstBadLine(bytes, encoding), `${cause} Retype it, or copy the file again.`)
}

/** A control code after a stretch of good text is damage to point at. Sooner than that, it is not text. */
function controlError(text: string): UserError {
  const index = text.search(CONTROL)
  if (index < MIN_TEXT_CHARS) {
    return new UserError('This seems to be binary data, not labels or a transcript. Leave it out.')
  }
  const cause = `there is a control character (code ${text.charCodeAt(index)}).`
  return lineError(1 + countNewlines(text, 0, index), `${cause} Remove it, or copy the file again.`)
}
