import { UserError } from '../../../common/errors.ts'
import { ByUtterance } from '../by-utterance.ts'
import { headingOf, type CellRow } from '../delimited-cells.ts'
import { atLine, checkLineLimits, lineError } from '../lines.ts'
import { checkTimeOrder, parseTime, toNanosecond } from '../numbers.ts'
import { inTimeOrder } from '../time-order.ts'
import { stemOf } from '../recording-names.ts'
import type { Source } from '../source.ts'
import { guessNameOfItems } from '../tier-names.ts'
import { inferTimeUnit, SAMPLES, SECONDS, type TimeUnit } from '../time-units.ts'
import type { LabelFile, LabelItem, LabelTier } from '../types.ts'
import { findTableHeader, tableRowsOf, type TableHeader } from './table-header.ts'

const OWN_HEADINGS = ['utterance', 'tier', 'start', 'end', 'label']
/** Madi's export puts an apostrophe before whatever a spreadsheet would run as a formula. */
const FORMULA_GUARD = /^'(?='*[=+\-@\t\n])/
const CLOCK = /^(?:(\d+):)?(\d+):(\d\d(?:[.,]\d+)?)$/

interface Row extends LabelItem {
  tier?: string
  times: string[]
}

export function looksLikeTimeTable(source: Source): boolean {
  return findTableHeader(source) !== undefined
}

/** A row for each label, under a header that names the columns. */
export function readTimeTable(source: Source): LabelFile {
  const header = findTableHeader(source)!
  const { label, utterance } = header.columns
  if (label === undefined)
    throw lineError(header.lineNumber, 'the table of times has no column of labels. Head one "label".')
  checkLineLimits(source.text)
  const isOwn = OWN_HEADINGS.every((heading) => header.headings.includes(heading))
  const notes: string[] = []
  const above = source.opening.filter(
    ({ number, text }) => number < header.lineNumber && /[\p{L}\d]/u.test(text),
  )
  if (above.some(({ text }) => !/^"?sep=/i.test(text))) {
    notes.push(atLine(header.lineNumber, 'the header is here, so what is above it was left out.'))
  }

  const utterances = new ByUtterance<Row>()
  for (const row of tableRowsOf(source.text, header.separator)) {
    if (row.lineNumber <= header.lineNumber || isRepeatedHeader(row, header)) continue
    if (isOwn) row.cells = row.cells.map((cell) => cell.replace(FORMULA_GUARD, ''))
    const name = utterance === undefined ? '' : (row.cells[utterance]?.trim() ?? '')
    if (utterance !== undefined && !name)
      throw lineError(row.lineNumber, 'the row names no recording. Fill in that column in every row.')
    utterances.add(isOwn ? name : stemOf(name), () => parseRow(row, header, label, isOwn))
  }

  const rows = utterances.allRows()
  const unit = header.unit ?? (isOwn ? SECONDS : unitOfRows(rows, source.fileName))
  for (const row of rows) {
    row.start /= unit.perSecond
    row.end /= unit.perSecond
  }
  const loneName = nameOfLoneTier(rows, header.headings[label]!, source.fileName)
  const entries = utterances.entries((rows) => ({
    tiers: inTimeOrder(tiersOf(rows, loneName)),
    ...(unit === SAMPLES && { assumedRateHz: unit.perSecond }),
  }))
  if (entries.length === 0) throw new UserError('The table has a header but no rows. Save it again.')
  return { format: 'table', entries, notes: unit.note ? [...notes, unit.note] : notes }
}

/** As in files that were joined end to end. */
function isRepeatedHeader({ cells }: CellRow, { columns, headings }: TableHeader): boolean {
  return headingOf(cells[columns.start] ?? '') === headings[columns.start]
}

function parseRow(
  { cells, lineNumber }: CellRow,
  header: TableHeader,
  labelColumn: number,
  isOwn: boolean,
): Row {
  const { columns, headings, separator } = header
  const cellAt = (column: number | undefined) =>
    column === undefined ? undefined : (cells[column]?.trim() ?? '')
  // What spills past a last column of labels was never quoted.
  const runsOn = labelColumn === headings.length - 1
  if (
    cells.length > headings.length &&
    (!runsOn || (separator === ',' && /^\d+$/.test(cellAt(labelColumn)!)))
  ) {
    throw lineError(
      lineNumber,
      `the row has ${cells.length} cells under ${headings.length} headings. Quote a cell that has "${separator}" in it.`,
    )
  }
  const label = cells.slice(labelColumn, runsOn ? undefined : labelColumn + 1).join(separator)
  const times = [cellAt(columns.start)!, cellAt(columns.end ?? columns.duration)].filter(
    (time) => time !== undefined,
  )
  const [start = 0, second = 0] = times.map((time) => parseCell(time, lineNumber))
  const end = columns.end !== undefined ? second : second === 0 ? start : toNanosecond(start + second)
  checkTimeOrder(start, end, lineNumber)
  // Space around a label is its own only in an export that nobody has padded.
  const isExact = isOwn && cells[columns.start] === times[0]
  return { start, end, label: isExact ? label : label.trim(), tier: cellAt(columns.tier), times }
}

function parseCell(cell: string, lineNumber: number): number {
  if (!cell) throw lineError(lineNumber, 'a time is missing. Fill it in, or remove the row.')
  const [, hours = 0, minutes, seconds] = CLOCK.exec(cell) ?? []
  if (seconds === undefined) return parseTime(cell, lineNumber)
  return toNanosecond(3600 * Number(hours) + 60 * Number(minutes) + parseTime(seconds, lineNumber))
}

function unitOfRows(rows: Row[], fileName: string): TimeUnit {
  const times = rows.flatMap((row) => row.times)
  return rows.length === 0 || times.some((time) => CLOCK.test(time))
    ? SECONDS
    : inferTimeUnit(rows, times, fileName)
}

function nameOfLoneTier(rows: Row[], heading: string, fileName: string): string {
  if (rows.every(({ start, end }) => start === end)) return 'points'
  if (/^(phon|음소)/.test(heading)) return 'phones'
  return /^(word|단어|어절)/.test(heading) ? 'words' : guessNameOfItems(rows, fileName)
}

function tiersOf(rows: Row[], loneName: string): LabelTier[] {
  return [...Map.groupBy(rows, ({ tier }) => tier || loneName)].map(([name, rows]) => ({
    name,
    kind: rows.every(({ start, end }) => start === end) ? 'point' : 'interval',
    items: rows.map(({ start, end, label }) => ({ start, end, label })),
  }))
}
