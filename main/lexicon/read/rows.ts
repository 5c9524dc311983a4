// Splits the lines of a dictionary into a word and its pronunciation, whichever tool wrote them.
import { hasHangul } from '../../../common/lexicon.ts'
import { isPause } from '../../../common/phone-set.ts'
import { cellRowsOf, headingOf, type CellRow } from '../../labels/delimited-cells.ts'
import { unescapeHtk } from '../../labels/htk-names.ts'
import { atLeastHalf, checkLineLimits, linesOf, type Line } from '../../labels/lines.ts'

export interface DictionaryRow {
  lineNumber: number
  spelling: string
  /** One phone string, or Hangul with `/` between variants. Empty if the line has none. */
  said: string
  probability?: number
  /** Why the line cannot be used. */
  problem?: string
}

export const TSV_HEADING = 'spelling\tpronunciation\n'
/** CMUdict's words may begin with either sign, as in `#HASH-MARK`. */
const COMMENT_LINE = /^(;;|#(\s|#|$)|\/\/\s|```)/
const COMMENTED_OUT = /^(;;+|#+\s|\/\/\s)\s*\p{L}/u
const TRAILING_COMMENT = /\s#\s+\p{L}{3}.*$/u
const VARIANT_NUMBER = /(?<=.)\(\d+\)$/
/** Not a bare digit, which SAMPA has as a phone. */
const FRACTION = /^-?(\d*\.\d+|\d+[.,]\d*|\d+(?=e))(e[-+]?\d+)?$/i
const HTK_OUTPUT = /^\[[^\]]*\]\s+(?=\S)/
const HTK_QUOTED = /^"((?:\\.|[^"\\])+)"\s+/
const SPELLING_HEADING = /^(words?|spelling|orthography|graphemes?|entry|단어|낱말|철자|표기|표제어|어휘)$/
const SAID_HEADING =
  /^(pronunciations?|pron|phones|phonemes|transcription|reading|ipa|(표준)?발음|음소|읽기)$/
const HANGUL_CELL = /^[가-힣\s/,[\]ː:∶]*$/
const MAX_TITLE_ROWS = 5
const SEPARATORS = ['\t', ',', ';', '|']

function separatorOf(opening: Line[]): string | undefined {
  return SEPARATORS.find((separator) =>
    atLeastHalf(opening, ({ text }) => {
      const first = text.slice(0, Math.max(0, text.indexOf(separator)))
      return (
        /^\S+ *$/.test(first) || (separator === '\t' && first !== '' && hasHangul(text.slice(first.length)))
      )
    }),
  )
}

function wordAndRest(text: string): string[] {
  const [word = '', inner] = HTK_QUOTED.exec(text) ?? /^\S+/.exec(text) ?? []
  return [inner ?? word, text.slice(word.length)]
}

function* cellRows(text: string, separator?: string): Generator<CellRow> {
  if (!separator) {
    for (const line of linesOf(text))
      if (!COMMENT_LINE.test(line.text)) yield { lineNumber: line.number, cells: wordAndRest(line.text) }
    return
  }
  checkLineLimits(text)
  for (const { lineNumber, cells } of cellRowsOf(text, separator)) {
    const isTabbed = separator === '\t'
    const filled = isTabbed && cells.length > 2 ? cells.filter((cell) => cell.trim()) : cells
    const first = filled[0]!.trim()
    if (COMMENT_LINE.test(first)) continue
    // A line that was added by hand may have a space for the tab. A title has longer words.
    const lacksTab = isTabbed && filled.length === 1 && !/\s.*[a-z]{5}/i.test(first)
    yield { lineNumber, cells: lacksTab ? wordAndRest(first) : filled }
  }
}

function headedColumns({ cells }: CellRow): number[] {
  const headings = cells.map(headingOf)
  return [SPELLING_HEADING, SAID_HEADING].map((name) => headings.findIndex((cell) => name.test(cell)))
}

/** A row that names the columns picks the two that count. It is used up, with any title above it. */
function underHeadings(rows: CellRow[], notes: Set<string>): CellRow[] {
  const at = rows.slice(0, MAX_TITLE_ROWS + 1).findIndex((row) => !headedColumns(row).includes(-1))
  if (at < 0) return rows
  if (at > 0)
    notes.add(`What stands above the headings in line ${rows[at]!.lineNumber} was taken for a title.`)
  const columns = headedColumns(rows[at]!)
  return rows
    .slice(at + 1)
    .map((row) => ({ ...row, cells: columns.map((column) => row.cells[column] ?? '') }))
}

/** A table may number its rows, or its groups of rows, before the spelling. */
function withoutNumbering(rows: CellRow[], notes: Set<string>): CellRow[] {
  const isNumbered = ({ cells: [first = '', second = '', third] }: CellRow) =>
    /^[\d.\s-]+$/.test(first) && /\p{L}/u.test(second) && third !== undefined
  if (2 * rows.filter(isNumbered).length <= rows.length) return rows
  notes.add('The first column holds numbers, so the spellings were taken from the second.')
  return rows.map((row) => ({ ...row, cells: row.cells.slice(1) }))
}

function phonesOf(rest: string[], hasProbabilities: boolean): Omit<DictionaryRow, 'lineNumber' | 'spelling'> {
  const columns = rest
    .map((cell) => cell.trim())
    .join('\t')
    .replace(TRAILING_COMMENT, '')
    .replace(HTK_OUTPUT, '')
  const fields = columns.trim().split(/\s+/)
  const isFigure = (field = '') => FRACTION.test(field) || (hasProbabilities && /^[01]$/.test(field))
  // MFA follows the pronunciation's probability with three that concern silence.
  const figures: number[] = []
  while (isFigure(fields[0])) figures.push(Number(fields.shift()!.replace(',', '.')))
  while (fields.length > 1 && isPause(fields.at(-1)!)) fields.pop()

  const phoneCells = rest.length > 1 ? columns.split('\t').filter((cell) => cell && !isFigure(cell)) : []
  const isAmbiguous = phoneCells.length > 1 && phoneCells.some((cell) => cell.includes(' '))
  const problem = isAmbiguous
    ? 'It has several columns of text. Head two of them "word" and "pronunciation", or remove the others.'
    : fields.some((field) => FRACTION.test(field))
      ? 'A number stands among the phones. Put a probability straight after the word, or remove it.'
      : undefined
  return { said: fields.join(' '), probability: figures[0], problem }
}

/** In Madi's own export a sign means only itself: `#` is a word, and `KBS(1)` no variant. */
function exportedRows(text: string): DictionaryRow[] | undefined {
  if (!text.startsWith(TSV_HEADING)) return undefined
  checkLineLimits(text)
  const rows = [...cellRowsOf(text, '\t')].slice(1)
  // A line that was added or commented out by hand leaves the file to the general reader.
  if (rows.some(({ cells }) => cells.length !== 2 || COMMENTED_OUT.test(cells[0]!))) return undefined
  return rows.map(({ lineNumber, cells }) => ({ lineNumber, spelling: cells[0]!, said: cells[1]!.trim() }))
}

export function readRows(text: string, opening: Line[], notes: Set<string>): DictionaryRow[] {
  const exported = exportedRows(text)
  if (exported) return exported
  const separator = separatorOf(opening.filter((line) => !COMMENT_LINE.test(line.text)))
  const rows = withoutNumbering(underHeadings([...cellRows(text, separator)], notes), notes)
  const hasProbabilities = atLeastHalf(rows, ({ cells }) => /^\s*(1|[01]?[.,]\d+)(\s|$)/.test(cells[1] ?? ''))
  return rows.map(({ lineNumber, cells: [word = '', ...rest] }) => ({
    lineNumber,
    spelling: unescapeHtk(word.trim(), lineNumber, notes).replace(VARIANT_NUMBER, ''),
    ...(rest.every((cell) => HANGUL_CELL.test(cell)) && rest.some(hasHangul)
      ? { said: rest.join('/') }
      : phonesOf(rest, hasProbabilities)),
  }))
}
