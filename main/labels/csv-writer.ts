import { stringify } from 'csv-stringify/sync'
import { formatSeconds } from './format-seconds.ts'
import { distinctNames, noteIfChanged, printable, unnoted } from './respell.ts'
import type { LabelItem } from './types.ts'

const COLUMNS = ['utterance', 'tier', 'start', 'end', 'label']
/** Without it, Excel reads the file in the system's code page and breaks Hangul. */
const BYTE_ORDER_MARK = '\ufeff'
/** A spreadsheet would run such a cell. Apostrophes count too, so that a reader can always take one off. */
const FORMULA = /^(?='*[=+\-@\t\r\n])/

export interface CsvTier {
  name: string
  /** `more` has a cell for each further column. */
  items: (LabelItem & { more?: string[] })[]
}

/** A number stays one, also below zero. */
export type CsvCell = string | number | null

export interface CsvTable {
  columns: string[]
  rows: CsvCell[][]
}

const textCell = (text: string, note = unnoted) => printable(text, note).replace(FORMULA, "'")

export function writeCsvTable({ columns, rows }: CsvTable): string {
  const cell = (value: CsvCell) => (typeof value === 'string' ? textCell(value) : String(value ?? ''))
  return BYTE_ORDER_MARK + rowsOf([columns, ...rows.map((row) => row.map(cell))])
}

export function writeCsvHeader(moreColumns: string[] = []): string {
  return writeCsvTable({ columns: [...COLUMNS, ...moreColumns], rows: [] })
}

/** One utterance's rows, tier by tier. A point has `start` equal to `end`. */
export function writeCsvRows(stem: string, tiers: CsvTier[], note = unnoted): string {
  const cell = (text: string) => textCell(text, note)
  const names = distinctNames(
    tiers.map(({ name }) => name),
    (name) => name,
  )
  return rowsOf(
    tiers.flatMap(({ name, items }, at) => {
      const tier = noteIfChanged(name, names[at]!, 'Two tiers of one utterance have this name.', note)
      const place = [stem, tier].map(cell)
      return items.map(({ start, end, label, more = [] }) => [
        ...place,
        ...[start, end].map(formatSeconds),
        ...[label, ...more].map(cell),
      ])
    }),
  )
}

/** A spreadsheet may be set to split at semicolons or tabs too, and what follows one must not become a cell. */
function rowsOf(rows: string[][]): string {
  return stringify(rows, { record_delimiter: 'windows', quoted_match: /[\r\n\t;]|^\s|\s$/ })
}
