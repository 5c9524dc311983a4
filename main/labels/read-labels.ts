import { UserError } from '../../common/errors.ts'
import { decodeText } from './decode-text.ts'
import { isElan, readElan } from './documents/elan-reader.ts'
import { isEmuAnnotation, readEmu } from './documents/emu-reader.ts'
import { isJuliusLog, readJuliusLog } from './documents/julius-reader.ts'
import {
  refuseForeignDocument,
  refuseForeignRows,
  refuseKaldiTable,
  refusePacked,
} from './foreign-formats.ts'
import { looksLikeTimedRows, readLab } from './htk/htk-reader.ts'
import { MLF_HEADER, readMlf } from './htk/mlf-reader.ts'
import { looksLikeUntimedLabels, readUntimedLab } from './htk/untimed-reader.ts'
import { isPraatBinary } from './praat/praat-binary-source.ts'
import { isPraatText, readBinaryTextGrid, readTextGrid } from './praat/textgrid-reader.ts'
import type { IsKnownStem } from './recording-names.ts'
import { looksLikeAudacity, readAudacity } from './rows/audacity-reader.ts'
import { looksLikeCtm, readCtm } from './rows/ctm-reader.ts'
import { looksLikeKr1, readKr1 } from './rows/kr1-reader.ts'
import { looksLikePho, readPho } from './rows/pho-reader.ts'
import { looksLikeTimeTable, readTimeTable } from './rows/table-reader.ts'
import { looksLikeXlabel, readXlabel } from './rows/xlabel-reader.ts'
import { sourceOf, type Source } from './source.ts'
import { looksLikeDigits, readDigits } from './transcripts/digit-string.ts'
import { looksLikeTimitSentence, readTimitSentence } from './transcripts/timit-sentence.ts'
import { readTranscript } from './transcripts/transcript-reader.ts'
import type { LabelEntry, LabelFile } from './types.ts'

export const MAX_LABEL_BYTES = 256 * 1024 * 1024

export interface ReadLabelsOptions {
  /** Whether a recording has this stem. It tells a short list of `stem text` from a plain sentence. */
  isKnownStem?: IsKnownStem
  /** The file's name or path. It settles only what the content leaves open, such as phones or words. */
  fileName?: string
}

type Reader = [recognises: (source: Source) => boolean, read: (source: Source) => LabelFile]

/** Formats that announce themselves. */
const DOCUMENT_READERS: Reader[] = [
  [({ text }) => isPraatText(text), ({ text }) => readTextGrid(text)],
  [({ text }) => text.trimStart().startsWith(MLF_HEADER), readMlf],
  [isElan, readElan],
  [isEmuAnnotation, readEmu],
  [isJuliusLog, readJuliusLog],
]

/** Formats known by the shape of their rows, from the strictest shape to the loosest. */
const ROW_READERS: Reader[] = [
  [looksLikeTimeTable, readTimeTable],
  [looksLikeXlabel, readXlabel],
  [looksLikeAudacity, readAudacity],
  [looksLikePho, readPho],
  [looksLikeKr1, readKr1],
  [looksLikeCtm, readCtm],
]

/** These would also take rows of other kinds, so those are refused first. */
const LOOSE_READERS: Reader[] = [
  [looksLikeDigits, readDigits],
  [looksLikeTimitSentence, readTimitSentence],
  [looksLikeTimedRows, readLab],
  [looksLikeUntimedLabels, readUntimedLab],
]

/** Reads labels or a transcript, recognised by content. The caller adds the file's name to an error. */
export function readLabels(bytes: Uint8Array, options: ReadLabelsOptions = {}): LabelFile {
  if (bytes.length > MAX_LABEL_BYTES) {
    throw new UserError(`The file is over ${MAX_LABEL_BYTES / 2 ** 20} MB, the limit for labels. Split it.`)
  }
  refuseKaldiTable(options.fileName ?? '')
  refusePacked(bytes, options.fileName ?? '')
  if (isPraatBinary(bytes)) return readBinaryTextGrid(bytes)
  const { text, notes } = decodeText(bytes)
  const file = readText(sourceOf(text, options.fileName, options.isKnownStem))
  if (!file.entries.every(hasFiniteTimes))
    throw new UserError('The times are too large to add up. Correct them.')
  return { ...file, notes: [...new Set([...notes, ...file.notes])] }
}

function hasFiniteTimes({ tiers }: LabelEntry): boolean {
  return tiers.every(({ items }) => items.every(({ start, end }) => Number.isFinite(end - start)))
}

function readText(source: Source): LabelFile {
  if (!/\S/.test(source.text))
    throw new UserError('The file is empty. Copy or make it again, or leave it out.')
  const readWith = (readers: Reader[]) => readers.find(([recognises]) => recognises(source))?.[1](source)
  const document = readWith(DOCUMENT_READERS)
  if (document) return document
  refuseForeignDocument(source.text)
  const rows = readWith(ROW_READERS)
  if (rows) return rows
  refuseForeignRows(source.opening)
  return readWith(LOOSE_READERS) ?? readTranscript(source)
}
