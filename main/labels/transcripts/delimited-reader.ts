import { UserError } from '../../../common/errors.ts'
import { cellRowsOf, type CellRow } from '../delimited-cells.ts'
import { atLeastHalf, atLine, type Line } from '../lines.ts'
import { hasAudioExtension, looksLikeRecordingName, stemOf, type IsKnownStem } from '../recording-names.ts'
import type { LabelFile } from '../types.ts'
import { collapseSpace, fileOfRows, isTranscriptList } from './transcript-rows.ts'

const SEPARATORS = ['|', '\t', ';', ',']
/** A title or a `sep=;` line may stand above the header. */
const HEADER_SEARCH_ROWS = 5
/** Best first, matched without case, spaces or punctuation. */
const NAME_HEADINGS = [
  /^((audio|wav|sound)?(file)?(name|path)|(audio|wav|sound)(file)?|file|stem|파일(명|이름)?)$/,
  /^(file|utt|utterance|recording|audio|sentence)?id$|^(utt|utterance|recording|key|번호)$/,
]
const TEXT_HEADINGS = [
  /^normali[sz]ed(text|transcript(ion)?)$/,
  /^(transcript(ion)?|전사)$/,
  /^(text|sentence|script|prompt|문장|대본|텍스트|내용)$/,
]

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
    const cellRows = [...cellRowsOf(text, separator)]
    const header = layoutFromHeader(cellRows)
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
      if (rows.length === 1 && separator !== '\t') return /\D\d+$/.test(name) && isKnownStem(stemOf(name))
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
    const headings = cells.map((cell) => cell.toLowerCase().replace(/[^\p{L}\d]/gu, ''))
    const find = (patterns: RegExp[]) =>
      patterns.map((pattern) => headings.findIndex((h) => pattern.test(h))).find((column) => column >= 0)
    const [nameColumn, textColumn] = [find(NAME_HEADINGS), find(TEXT_HEADINGS)]
    if (nameColumn === undefined || textColumn === undefined) continue
    const notes =
      index > 0 ? [atLine(lineNumber, 'the header is here, so what is above it was left out.')] : []
    return { nameColumn, textColumn, textRunsOn: textColumn === cells.length - 1, firstRow: index + 1, notes }
  }
  return undefined
}

function layoutFromContent(allRows: CellRow[], separator: string): Layout | undefined {
  const isNamed = ({ cells }: CellRow) => looksLikeRecordingName(cells[0]!.trim())
  // Headings that we do not know show as a first row unlike all the others.
  const hasHeader = allRows.length > 2 && allRows.findLastIndex((row) => !isNamed(row)) === 0
  const firstRow = hasHeader ? 1 : 0
  const notes = hasHeader ? [atLine(allRows[0]!.lineNumber, 'this was taken for a header and left out.')] : []
  const rows = allRows.slice(firstRow).filter(({ cells }) => cells.length > 1)
  if (rows.length === 0) return undefined

  const width = rows.reduce((least, { cells }) => Math.min(least, cells.length), Infinity)
  const isPunctuation = ',;'.includes(separator)
  const splitsSentences = isPunctuation && rows.every(({ cells }) => cells[2]?.startsWith(' ') ?? true)
  if (width === 2 || splitsSentences)
    return { nameColumn: 0, textColumn: 1, textRunsOn: isPunctuation, firstRow, notes }

  const textColumn = chooseTextColumn(rows, width)
  notes.push(
    `The text was taken from column ${textColumn + 1}. To use another, head it "text" and the first "file".`,
  )
  return { nameColumn: 0, textColumn, textRunsOn: isPunctuation && textColumn === width - 1, firstRow, notes }
}

/** The first column of sentences, which passes over speakers and durations. */
function chooseTextColumn(rows: CellRow[], width: number): number {
  const columns = Array.from({ length: width - 1 }, (_, i) => i + 1)
  const firstWith = (pattern: RegExp) =>
    columns.find((column) => atLeastHalf(rows, ({ cells }) => pattern.test(cells[column]!)))
  const column = firstWith(/[\p{L},.]\s+\p{L}/u) ?? firstWith(/\p{L}/u) ?? 1
  // KSS and LJ Speech repeat the text with its numbers spelt out, which is what was said.
  const isRepeated = atLeastHalf(rows, ({ cells }) => cells[column + 1] === cells[column])
  const digitRows = (index: number) => rows.filter(({ cells }) => /\d/.test(cells[index] ?? '')).length
  return isRepeated && digitRows(column + 1) < digitRows(column) ? column + 1 : column
}
