import { countNewlines } from './lines.ts'
import { closingQuoteFrom } from './quotes.ts'

export interface CellRow {
  lineNumber: number
  /** Untrimmed, without the empty cells that a spreadsheet leaves at the end. */
  cells: string[]
}

/**
 * Splits as a spreadsheet does, except that a quote which does not wrap its whole cell is plain text.
 * Corpus lists are seldom quoted by rule, and a strict parser would let one open quote swallow many rows.
 * `isQuotedByRule` lets a quoted cell hold lines that look like rows.
 */
export function* cellRowsOf(text: string, separator: string, isQuotedByRule = false): Generator<CellRow> {
  let lineNumber = 1
  for (let position = 0; position < text.length;) {
    const rowStart = position
    const cells: string[] = []
    do {
      const { value, end } =
        quotedCell(text, position, separator, isQuotedByRule) ?? plainCell(text, position, separator)
      cells.push(value)
      position = end + 1
    } while (text[position - 1] === separator)
    while (cells.at(-1)?.trim() === '') cells.pop()
    if (cells.length > 0) yield { lineNumber, cells }
    lineNumber += countNewlines(text, rowStart, position)
  }
}

/** Headings are matched without case, spaces or punctuation. */
export function headingOf(cell: string): string {
  return cell.toLowerCase().replace(/[^\p{L}\d]/gu, '')
}

function endsCell(character: string | undefined, separator: string): boolean {
  return character === undefined || character === '\n' || character === separator
}

function plainCell(text: string, start: number, separator: string) {
  let end = start
  while (!endsCell(text[end], separator)) end++
  return { value: text.slice(start, end), end }
}

function quotedCell(text: string, start: number, separator: string, isQuotedByRule: boolean) {
  const open = skipSpaces(text, start)
  if (text[open] !== '"') return undefined
  const close = closingQuoteFrom(text, open + 1)
  const end = skipSpaces(text, close + 1)
  if (close < 0 || !endsCell(text[end], separator)) return undefined
  const inner = text.slice(open + 1, close)
  const holdsNextRow =
    !isQuotedByRule && inner.split('\n').some((line, i) => i > 0 && opensRow(line, separator))
  return holdsNextRow ? undefined : { value: inner.replaceAll('""', '"'), end }
}

function opensRow(line: string, separator: string): boolean {
  const first = line.slice(0, Math.max(0, line.indexOf(separator)))
  return first !== '' && (!',;'.includes(separator) || (/\d|\.wav$/i.test(first) && !/\s/.test(first)))
}

function skipSpaces(text: string, position: number): number {
  while (text[position] === ' ') position++
  return position
}
