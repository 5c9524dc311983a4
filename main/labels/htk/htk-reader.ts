import { UserError } from '../../../common/errors.ts'
import { tiersOfRows, type HtkRow } from './htk-levels.ts'
import { splitHtkFields } from '../htk-names.ts'
import { atLeastHalf, atLine, excerpt, lineError, linesOf, type Line } from '../lines.ts'
import { checkTimeOrder, isNumber, parseTime } from '../numbers.ts'
import type { LabelFile, LabelTier } from '../types.ts'

export const HTK_TICKS_PER_SECOND = 10_000_000
export const UNTIMED_LABELS =
  'the labels have no times. Use the output of an aligner, with rows of "start end label".'

const MAX_LEVELS = 8
/** No recording lasts this many seconds, and no utterance this few ticks (10 ms). */
const TICKS_FROM = 100_000
/** A mean label under 1 ms means that the unit is something else. */
const MIN_MEAN_TICKS = 10_000

/** Loose on purpose: a row with a mistyped time must still count as a row. */
export function looksLikeTimedRows(opening: Line[]): boolean {
  // "5. 16 광장에서 ..." opens a sentence, so a time does not end in a full stop.
  const twoTimes = /^[-+.]?\d([\w.,+-]*\w)?\s+[-+.]?\d[\w.,+-]*(\s|$)/
  const oneTime = /^(0+(\.0+)?\s+[!-~]+|[!-~]+\s+\d{5,})\s+[!-~]+$/
  // So does "10 20 대가 ...": one line that starts late and goes on in words is no label file.
  const sentence = /^[1-9]\d{0,3} \d{1,4}( \p{L}\S*){2}/u
  if (opening.length === 1 && sentence.test(opening[0]!.text)) return false
  return atLeastHalf(
    opening,
    ({ text }) => twoTimes.test(text) || (opening.length <= 2 && oneTime.test(text)),
  )
}

/** Rows of `start end label`, in HTK's 100 ns ticks or, with a decimal point, in seconds. */
export function readLab(text: string): LabelFile {
  const notes = new Set<string>()
  const lines = [...linesOf(text)]
  const rows = parseRows(lines, notes)
  const inSeconds = areSeconds(rows, lines)
  const tiers = tiersInSeconds(rows, inSeconds ? 1 : HTK_TICKS_PER_SECOND)
  return { format: inSeconds ? 'lab-seconds' : 'htk', entries: [{ tiers }], notes: [...notes] }
}

export function readHtkTiers(lines: Line[], notes: Set<string>): LabelTier[] {
  const rows = parseRows(lines, notes)
  const hasFractions = rows.some(({ end }) => !Number.isInteger(end))
  return tiersInSeconds(rows, hasFractions && areSeconds(rows, lines) ? 1 : HTK_TICKS_PER_SECOND)
}

function tiersInSeconds(rows: HtkRow[], unitsPerSecond: number): LabelTier[] {
  for (const row of rows) {
    row.start /= unitsPerSecond
    row.end /= unitsPerSecond
  }
  return tiersOfRows(rows)
}

function parseRows(lines: Line[], notes: Set<string>): HtkRow[] {
  if (!lines.some(({ text }) => /^[-+.]?\d/.test(text))) throw lineError(lines[0]!.number, UNTIMED_LABELS)
  const rows: HtkRow[] = []
  for (const line of lines) {
    if (line.text === '///' && rows.length > 0) {
      notes.add(atLine(line.number, 'alternative labellings follow. Only the first was read.'))
      break
    }
    rows.push(parseRow(line, notes))
  }
  return rows
}

function parseRow(line: Line, notes: Set<string>): HtkRow {
  const [startField, endField, label, ...rest] = splitHtkFields(line, notes)
  if (!startField || !endField || !label) {
    throw lineError(
      line.number,
      `${excerpt(line.text)} is not "start end label". Complete or remove the line.`,
    )
  }
  const start = parseTime(startField.text, line.number)
  const end = parseTime(endField.text, line.number)
  checkTimeOrder(start, end, line.number)
  const names = [label, ...rest.filter((field) => field.quoted || !isNumber(field.text))]
  if (names.length > MAX_LEVELS) {
    throw lineError(
      line.number,
      `the row has over ${MAX_LEVELS} labels. Quote a label that has spaces in it.`,
    )
  }
  return { start, end, names }
}

function areSeconds(rows: HtkRow[], lines: Line[]): boolean {
  const times = lines.flatMap(({ text }) => text.split(/\s+/, 2))
  const decimals = times.filter((time) => /[.,]|e-/i.test(time))
  if (decimals.length > 0 && decimals.every((time) => /^[1-9]\d{0,2},\d{3}$/.test(time))) {
    throw new UserError(
      `The comma in ${excerpt(decimals[0]!)} may mark decimals or thousands. Use a decimal point, or no mark.`,
    )
  }
  const lastEnd = rows.reduce((latest, row) => Math.max(latest, row.end), 0)
  if (decimals.length > 0 && lastEnd < TICKS_FROM) return true
  if (lastEnd / rows.length < MIN_MEAN_TICKS) {
    throw new UserError(
      `The times run only to ${lastEnd}, too little for HTK's 100 ns units: they may be samples or ` +
        'milliseconds. Convert them to 100 ns units, or to seconds with a decimal point.',
    )
  }
  return false
}
