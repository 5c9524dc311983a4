import { UserError } from '../../../common/errors.ts'
import { cellRowsOf, headingOf, type CellRow } from '../delimited-cells.ts'
import { refuseTimeTable } from '../foreign-formats.ts'
import { atLeastHalf, atLine, lineError, type Line } from '../lines.ts'
import { hasAudioExtension, looksLikeRecordingName, stemOf, type IsKnownStem } from '../recording-names.ts'
import type { LabelFile } from '../types.ts'
import { collapseSpace, fileOfRows, isTranscriptList } from './transcript-rows.ts'

const SEPARATORS = ['|', '\t', ';', ',']
/** A title or a `sep=;` line may stand above the header. */
const HEADER_SEARCH_ROWS = 5
const SAMPLE_ROWS = 200
/** Best first, matched without case, spaces or punctuation. */
const NAME_HEADINGS = [
  /^((audio|wav|sound)?(file)?(name|path)|(audio|wav|sound)(file)?|file|stem|파일(명|이름)?)$/,
  /^(file|utt|utterance|recording|audio|sentence)?id$|^(utt|utterance|recording|key|번호)$/,
]
const TEXT_HEADINGS = [
  /^normali[sz]ed(text|transcript(ion)?)$/,
  /^(transcript(ion)?|전사)$/,
  /^(text|sentence|script|prompt|(발화|녹음)?(문장|대본|텍스트|내용))$/,
]
const OTHER_HEADINGS =
  /^(speaker(id)?|spk(id)?|gender|sex|age|duration|length|seconds|size|(sample)?rate|date|화자|성별|나이|길이)$/

interface Layout {
  nameColumn: number
  textColumn: number
  /** The text is the last column, so a separator in it that nobody quoted belongs to it. */
  textRunsOn: boolean
  firstRow: number
  notes: string[]
}

/** A list of recordings and their text in columns, or undefined if the text is no such thing. */
export function readDelimitedList(
  text: string,
  opening: Line[],
  isKnownStem: IsKnownStem,
): LabelFile | undefined {
  for (const separator of SEPARATORS) {
    if (opening.filter((line) => line.text.includes(separator)).length * 3 < opening.length) continue
    const cellRows = [...cellRowsOf(text, separator)].filter(
      ({ cells }, i) => i > 0 || !/^sep=.?$/i.test(cells[0]!),
    )
    const header = layoutFromHeader(cellRows)
    if (!header) refuseTimeTable(opening)
    const layout = header ?? layoutFromContent(cellRows, separator)
    if (!layout) continue
    const { nameColumn, textColumn, textRunsOn, firstRow, notes } = layout
    const rows = cellRows.slice(firstRow).map(({ lineNumber, cells }) => ({
      lineNumber,
      name: cells[nameColumn]?.trim() ?? '',
      text: collapseSpace(cells.slice(textColumn, textRunsOn ? undefined : textColumn + 1).join(separator)),
    }))
    const isName = (name: string) => {
      if (hasAudioExtension(name)) return true
      if (separator === '|') return isKnownStem(stemOf(name)) || !/\s/.test(name)
      // A lone sentence may well have a comma after its first word.
      if (opening.length === 1 && separator !== '\t') return /\D\d+$/.test(name) && isKnownStem(stemOf(name))
      return isKnownStem(stemOf(name)) || looksLikeRecordingName(name)
    }
    if (header && rows.length === 0) throw new UserError('The list has a header but no rows. Save it again.')
    if (!header && !isTranscriptList(rows, isName)) continue
    // A comment or a total is no recording.
    const named = rows.map((row) =>
      row.text || looksLikeRecordingName(row.name) || isKnownStem(row.name) ? row : { ...row, name: '' },
    )
    return fileOfRows('list', named, notes)
  }
  return undefined
}

function layoutFromHeader(rows: CellRow[]): Layout | undefined {
  for (const [index, { cells, lineNumber }] of rows.slice(0, HEADER_SEARCH_ROWS).entries()) {
    const headings = cells.map(headingOf)
    const find = (patterns: RegExp[]) =>
      patterns.map((pattern) => headings.findIndex((h) => pattern.test(h))).find((column) => column >= 0)
    const [nameColumn, textColumn] = [find(NAME_HEADINGS), find(TEXT_HEADINGS)]
    if (nameColumn === undefined) continue
    if (textColumn === undefined) {
      const others = headings.toSpliced(nameColumn, 1)
      if (others.length === 0 || !others.every((heading) => OTHER_HEADINGS.test(heading))) continue
      throw lineError(lineNumber, 'the list has no column of text. Add one, and head it "text".')
    }
    const notes =
      index > 0 ? [atLine(lineNumber, 'the header is here, so what is above it was left out.')] : []
    return { nameColumn, textColumn, textRunsOn: textColumn === cells.length - 1, firstRow: index + 1, notes }
  }
  return undefined
}

function layoutFromContent(allRows: CellRow[], separator: string): Layout | undefined {
  const nameColumn = chooseNameColumn(allRows)
  const isNamed = ({ cells }: CellRow) => looksLikeRecordingName(cells[nameColumn]?.trim() ?? '')
  // A title, or headings that we do not know, show as first rows unlike all the others.
  const unlikeCount = allRows.findLastIndex((row) => !isNamed(row)) + 1
  const hasHeader =
    unlikeCount <= Math.min(HEADER_SEARCH_ROWS, allRows.length - 2) &&
    allRows.slice(0, unlikeCount).every((row) => !isNamed(row) || row.cells.length === 1)
  const firstRow = hasHeader ? unlikeCount : 0
  const header = allRows[firstRow - 1]
  const above = firstRow > 1 ? ', with what is above it' : ''
  const notes = header ? [atLine(header.lineNumber, `this was taken for a header and left out${above}.`)] : []
  const rows = allRows.slice(firstRow).filter(({ cells }) => cells.length > 1)
  if (rows.length === 0) return undefined

  const width = rows.reduce((least, { cells }) => Math.min(least, cells.length), Infinity)
  const isPunctuation = ',;'.includes(separator)
  const splitsSentences = isPunctuation && rows.every(({ cells }) => cells[2]?.startsWith(' ') ?? true)
  if (nameColumn === 0 && (width === 2 || splitsSentences))
    return { nameColumn, textColumn: 1, textRunsOn: isPunctuation, firstRow, notes }

  const textColumn = chooseTextColumn(rows, width, nameColumn)
  notes.push(
    `The text was taken from column ${textColumn + 1}. To use another, head it "text" and that of the names "file".`,
  )
  return { nameColumn, textColumn, textRunsOn: isPunctuation && textColumn === width - 1, firstRow, notes }
}

/** The first, unless it holds running numbers or text, and a later one plainly holds names. */
function chooseNameColumn(rows: CellRow[]): number {
  const sample = rows.slice(0, SAMPLE_ROWS)
  const holds = (column: number, test: (cell: string) => boolean) =>
    atLeastHalf(sample, ({ cells }) => test(cells[column]?.trim() ?? ''))
  const isName = (cell: string) =>
    hasAudioExtension(cell) || (/\p{L}.*\d$/u.test(cell.slice(-40)) && looksLikeRecordingName(cell))
  const isDistinct = (column: number) =>
    new Set(sample.map(({ cells }) => cells[column])).size === sample.length
  if (sample.length < 2 || holds(0, isName)) return 0
  // Beside running numbers, a numbered name may be a speaker's.
  const test = holds(0, looksLikeRecordingName) ? hasAudioExtension : isName
  return [1, 2, 3].find((column) => holds(column, test) && isDistinct(column)) ?? 0
}

/** The first column of sentences, which passes over speakers and durations. */
function chooseTextColumn(rows: CellRow[], width: number, nameColumn: number): number {
  const columns = Array.from({ length: width }, (_, i) => i).filter((column) => column !== nameColumn)
  const allWith = (pattern: RegExp) =>
    columns.filter((column) => atLeastHalf(rows, ({ cells }) => pattern.test(cells[column]!)))
  const variety = (column: number) => new Set(rows.map(({ cells }) => cells[column])).size
  // Among single words, a speaker, a sex or a language repeats far more than what was said.
  const words = allWith(/\p{L}/u).map((column) => ({ column, count: variety(column) }))
  const varied = words.find(({ count }) => words.every((other) => count * 2 > other.count))
  const column = allWith(/[\p{L},.]\s+\p{L}/u)[0] ?? varied?.column ?? columns[0]!
  // KSS and LJ Speech repeat the text with its numbers spelt out, which is what was said.
  const isRepeated = atLeastHalf(rows, ({ cells }) => cells[column + 1] === cells[column])
  const digitRows = (index: number) => rows.filter(({ cells }) => /\d/.test(cells[index] ?? '')).length
  return isRepeated && digitRows(column + 1) < digitRows(column) ? column + 1 : column
}
