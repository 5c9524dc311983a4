import { UserError } from '../../../common/errors.ts'
import { refuseSourceCode } from '../foreign-formats.ts'
import { atLeastHalf, excerpt, lineError, linesOf, type Line } from '../lines.ts'
import { hasAudioExtension, looksLikeRecordingName, stemOf, type IsKnownStem } from '../recording-names.ts'
import type { Source } from '../source.ts'
import type { LabelFile } from '../types.ts'
import { readDelimitedList } from './delimited-reader.ts'
import { collapseSpace, fileOfRows, isTranscriptList, type ListRow } from './transcript-rows.ts'

/** Enough for a wrapped sentence. More is a script for many recordings, or a document. */
const MAX_SENTENCE_LINES = 5
const DOCUMENT_SAMPLE_LINES = 200
const FESTVOX_OPENING = /^\(\s*([^\s"()]+)\s+"/
const SPHINX_NAME = /\s\(([^\s()]+)\)$/
const FESTVOX_ROW = /^\(\s*[^\s"()]+\s+"(.*)"\s*\)$/

/** The last resort, so it has to refuse whatever is not clearly the text of recordings. */
export function readTranscript({ text, opening, isKnownStem }: Source): LabelFile {
  const lines = [...linesOf(text)]
  if (isFestvox(opening)) return fileOfRows('festvox', lines.filter(isNoComment).map(festvoxRow))
  if (isSphinx(opening)) return fileOfRows('sphinx', lines.map(sphinxRow))
  const list = readDelimitedList(text, opening, isKnownStem)
  if (list) return list
  refuseSourceCode(opening)
  const kaldi = readKaldiText(lines, isKnownStem)
  if (kaldi) return kaldi
  refuseListWithoutText(opening, isKnownStem)
  return readSentence(lines)
}

function isNoComment({ text }: Line): boolean {
  return !text.startsWith(';')
}

function isFestvox(opening: Line[]): boolean {
  return atLeastHalf(opening.filter(isNoComment), ({ text }) => FESTVOX_OPENING.test(text))
}

function festvoxRow({ text, number }: Line): ListRow {
  const name = /^\(\s*([^\s"()]+)/.exec(text)?.[1] ?? ''
  const quoted = FESTVOX_ROW.exec(text)?.[1]
  if (quoted === undefined) {
    return { lineNumber: number, name, text: '', problem: 'the line is not ( name "text" ). Complete it.' }
  }
  return { lineNumber: number, name, text: collapseSpace(quoted.replace(/\\(["\\])/g, '$1')) }
}

/** One line proves nothing, unless it has Sphinx's own marks. */
function isSphinx(opening: Line[]): boolean {
  const isRow = ({ text }: Line) => {
    const name = SPHINX_NAME.exec(text)?.[1] ?? ''
    return (
      name !== '' &&
      (text.startsWith('<s>') || (opening.length > 1 && /\p{L}/u.test(name) && looksLikeRecordingName(name)))
    )
  }
  return atLeastHalf(opening, isRow)
}

function sphinxRow({ text, number }: Line): ListRow {
  const match = SPHINX_NAME.exec(text)
  return {
    lineNumber: number,
    name: match?.[1] ?? '',
    text: collapseSpace(text.slice(0, match?.index).replaceAll(/<\/?s>/g, '')),
  }
}

function readKaldiText(lines: Line[], isKnownStem: IsKnownStem): LabelFile | undefined {
  const rows = lines.map(({ text, number }) => {
    const name = text.split(/\s/, 1)[0]!
    return { lineNumber: number, name, text: collapseSpace(text.slice(name.length)) }
  })
  // A sentence too can open with "B52", so a line or two prove nothing unless a recording has that name.
  const namesSuffice =
    rows.length > 2 || (rows.length === 2 && rows.every((r) => looksLikeRecordingName(r.name)))
  const isName = (name: string) => {
    if (rows.length === 1 && /^(\d\d?|\p{L})$/u.test(name)) return false
    return (
      isKnownStem(stemOf(name)) || hasAudioExtension(name) || (namesSuffice && looksLikeRecordingName(name))
    )
  }
  return isTranscriptList(rows, isName) ? fileOfRows('kaldi', rows) : undefined
}

/** Names alone, or with a speaker or a number beside them. */
function refuseListWithoutText(opening: Line[], isKnownStem: IsKnownStem): void {
  const namesOnly = ({ text }: Line) => {
    const name = text.split(/[,;|\t]/, 1)[0]!.replaceAll('"', '')
    return (
      !/\s/.test(name) && (isKnownStem(stemOf(name)) || looksLikeRecordingName(name)) && !text.includes(' ')
    )
  }
  if (opening.length > 1 && atLeastHalf(opening, namesOnly)) {
    throw new UserError(
      'This seems to be a list of recordings with no column of text. Add one, and head the two "file" and "text".',
    )
  }
}

function readSentence(lines: Line[]): LabelFile {
  const isTableRow = ({ text }: Line) =>
    /\S[|\t]|[\s,;]-?[\d.]*\d$/.test(text) || looksLikeRecordingName(text.split(' ', 1)[0]!)
  if (lines.length > 1 && lines.filter(isTableRow).length * 2 > lines.length) {
    throw new UserError(
      'This seems to be a table, but not of recordings and their text. If it is one, head those columns "file" and "text".',
    )
  }
  const opening = lines.slice(0, DOCUMENT_SAMPLE_LINES)
  if (lines.length > MAX_SENTENCE_LINES && atLeastHalf(opening, ({ text }) => isProse(text))) {
    throw new UserError(
      `This seems to be a document or a script: ${lines.length} lines of text that name no recordings. ` +
        'Leave it out, write each line as "name|text", or give each recording its own text file.',
    )
  }
  const odd = opening.find(({ text }) => !isProse(text))
  if (odd) {
    const cause = `${excerpt(odd.text)} is neither a sentence nor a row of labels that Madi knows.`
    throw lineError(odd.number, `${cause} Correct it, or leave the file out.`)
  }
  const text = collapseSpace(lines.map((line) => line.text).join(' '))
  const notes = lines.length > 1 ? [`The ${lines.length} lines were joined into one transcript.`] : []
  return { format: 'text', entries: [{ tiers: [], text }], notes }
}

function isProse(text: string): boolean {
  const letterCount = text.match(/[\p{L}\p{M}]/gu)?.length ?? 0
  const symbolCount = text.match(/[^\p{L}\p{M}\d\s.,!?'"…-]/gu)?.length ?? 0
  // A row of labels, a ruled line, columns, or a path.
  const isData =
    /^\d+[.,]\d+\s+\S+$|^\d+\s+\d{5,}\s|\S\t+\S|\w,\w+,\w+,[a-z]|__|--{3}|\||^[^\s/\\]*[/\\]\S*\.\w+$/.test(
      text,
    )
  return letterCount > symbolCount && !isData && !hasAudioExtension(text)
}
