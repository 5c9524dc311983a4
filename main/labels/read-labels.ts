import { UserError } from '../../common/errors.ts'
import { decodeText } from './decode-text.ts'
import { refuseForeignDocument, refuseForeignRows } from './foreign-formats.ts'
import { looksLikeTimedRows, readLab } from './htk/htk-reader.ts'
import { linesOf, type Line } from './lines.ts'
import { MLF_HEADER, readMlf } from './htk/mlf-reader.ts'
import { isPraatBinary } from './praat/praat-binary-source.ts'
import { isPraatText, readBinaryTextGrid, readTextGrid } from './praat/textgrid-reader.ts'
import { readTranscript } from './transcripts/transcript-reader.ts'
import type { IsKnownStem } from './transcripts/transcript-rows.ts'
import type { LabelFile } from './types.ts'
import { looksLikeXlabel, readXlabel } from './rows/xlabel-reader.ts'

export const MAX_LABEL_BYTES = 256 * 1024 * 1024

/** How much of a file decides its format. */
const OPENING_LINES = 200
const OPENING_LINE_CHARS = 1000

export interface ReadLabelsOptions {
  /** Whether a recording has this stem. It tells a short list of `stem text` from a plain sentence. */
  isKnownStem?: IsKnownStem
}

/** Reads labels or a transcript, recognised by content. The caller adds the file's name to an error. */
export function readLabels(bytes: Uint8Array, options: ReadLabelsOptions = {}): LabelFile {
  if (bytes.length > MAX_LABEL_BYTES) {
    throw new UserError(`The file is over ${MAX_LABEL_BYTES / 2 ** 20} MB, the limit for labels. Split it.`)
  }
  if (isPraatBinary(bytes)) return readBinaryTextGrid(bytes)
  const { text, notes } = decodeText(bytes)
  const file = readText(text, options.isKnownStem ?? (() => false))
  return { ...file, notes: [...new Set([...notes, ...file.notes])] }
}

/** From the formats with the surest signs to those with none. */
function readText(text: string, isKnownStem: IsKnownStem): LabelFile {
  if (!/\S/.test(text)) throw new UserError('The file is empty. Copy or make it again, or leave it out.')
  if (isPraatText(text)) return readTextGrid(text)
  if (text.trimStart().startsWith(MLF_HEADER)) return readMlf(text)
  refuseForeignDocument(text)
  const opening = openingOf(text)
  if (looksLikeXlabel(opening)) return readXlabel(text)
  refuseForeignRows(opening)
  return looksLikeTimedRows(opening) ? readLab(text) : readTranscript(text, opening, isKnownStem)
}

function openingOf(text: string): Line[] {
  const opening: Line[] = []
  for (const line of linesOf(text)) {
    opening.push({ ...line, text: line.text.slice(0, OPENING_LINE_CHARS) })
    if (opening.length === OPENING_LINES) break
  }
  return opening
}
