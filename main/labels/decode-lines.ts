import iconv from 'iconv-lite'
import { isUtf8 } from 'node:buffer'
import { UserError } from '../../common/errors.ts'
import { decodeText, tidyText, type DecodedText } from './decode-text.ts'

/** Other bytes below the space are in text only by accident. */
// eslint-disable-next-line no-control-regex -- they are what is taken out
const STRAY_CONTROLS = /[\0-\x08\x0e-\x1f]/g
// eslint-disable-next-line no-control-regex -- they begin with an escape
const COLOUR_CODES = /\x1b\[[\d;]*[mK]/g
const WIDE_MARKS: Partial<Record<string, string>> = {
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
}
const SAMPLE_BYTES = 65_536
/** A tenth of random or compressed bytes are such controls. */
const [BINARY_SHARE, BINARY_COUNT] = [0.05, 64]

interface DecodedLines {
  /** Blank ones too. A byte that could not be read is U+FFFD. */
  lines: string[]
  notes: string[]
}

const wideMarkOf = (bytes: Buffer) =>
  WIDE_MARKS[bytes.toString('hex', 0, 4)] ?? WIDE_MARKS[bytes.toString('hex', 0, 2)]

function tryDecoding(bytes: Uint8Array): DecodedText | undefined {
  try {
    return decodeText(bytes)
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}

/** For a text with damaged lines, or one that was joined from files in several encodings. */
function decodeEachLine(bytes: Buffer): DecodedText {
  const wide = wideMarkOf(bytes)
  if (wide) return { text: tidyText(iconv.decode(bytes, wide)), notes: [] }
  const lines = bytes
    .toString('latin1')
    .split(/\r\n?|\n/)
    .map((line) => Buffer.from(line.replace(COLOUR_CODES, '').replace(STRAY_CONTROLS, ' '), 'latin1'))
    .map((line) => tryDecoding(line) ?? { text: tidyText(line.toString()), notes: [] })
  const notes = new Set(lines.flatMap((line) => line.notes))
  return { text: lines.map(({ text }) => text).join('\n'), notes: [...notes] }
}

/** Tells a database, a picture or a word processor's file from a damaged text. */
export function isBinary(bytes: Buffer): boolean {
  // A crash can leave zeros at the end of a text.
  const end = bytes.findLastIndex((byte) => byte !== 0) + 1
  const sample = bytes.subarray(0, Math.min(end, SAMPLE_BYTES))
  const controls = sample.toString('latin1').replace(COLOUR_CODES, '').match(STRAY_CONTROLS)?.length ?? 0
  const isOdd = controls >= Math.max(BINARY_COUNT, BINARY_SHARE * sample.length)
  return isOdd && !wideMarkOf(bytes) && !tryDecoding(bytes)
}

/** Reads text whose lines stand alone, so that a damaged line does not cost the others. */
export function decodeLines(bytes: Buffer): DecodedLines {
  const { text, notes } = tryDecoding(bytes) ?? decodeEachLine(bytes)
  return { lines: text === '' ? [] : text.replace(/\n$/, '').split('\n'), notes }
}

/** Gives lines of UTF-8 as they arrive. Any other encoding shows only in the whole text, so that waits for the end. */
export async function* decodeArrivingLines(chunks: AsyncIterable<Buffer>): AsyncIterable<DecodedLines> {
  let held: Buffer[] = []
  let isPlain = true
  for await (const chunk of chunks) {
    held.push(chunk)
    if (!isPlain || !chunk.includes('\n')) continue
    const bytes = Buffer.concat(held)
    const end = bytes.lastIndexOf('\n') + 1
    // A line end in UTF-16 has a zero byte.
    isPlain = !bytes.includes(0) && isUtf8(bytes.subarray(0, end))
    if (!isPlain) continue
    held = [bytes.subarray(end)]
    yield decodeLines(bytes.subarray(0, end))
  }
  yield decodeLines(Buffer.concat(held))
}
