import { splitHtkFields, type HtkName } from '../htk-names.ts'
import { atLeastHalf, atLine, excerpt, lineError, linesOf, type Line } from '../lines.ts'
import { checkTimeOrder, isNumber, parseTime } from '../numbers.ts'
import type { Source } from '../source.ts'
import { areSeconds, doubtOfTicks, inferTimeUnit, SAMPLES, TICKS } from '../time-units.ts'
import type { LabelFile, LabelTier } from '../types.ts'
import { nameLoneTiers, tiersOfRows, type HtkRow } from './htk-levels.ts'

export const HTK_TICKS_PER_SECOND = TICKS.perSecond

const FORMATS = { ticks: 'htk', seconds: 'lab-seconds', milliseconds: 'lab-milliseconds', samples: 'timit' }
const MAX_LEVELS = 8

/** Loose on purpose: a row with a mistyped time must still count as a row. */
export function looksLikeTimedRows({ opening }: Source): boolean {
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

/** Rows of `start end label`: HTK's in 100 ns ticks, Julius's in seconds, TIMIT's in samples. */
export function readLab({ text, fileName }: Source): LabelFile {
  const notes = new Set<string>()
  const lines = [...linesOf(text)]
  // Left over from the MLF that the file was cut from.
  if (lines.at(-1)!.text === '.') lines.pop()
  const rows = parseRows(lines, notes)
  const items = rows.map(({ start, end, names }) => ({ start, end, label: names[0]!.text }))
  const unit = inferTimeUnit(items, timesOf(lines), fileName)
  if (unit.note) notes.add(unit.note)
  const tiers = tiersInSeconds(rows, unit.perSecond)
  const entry = { tiers, ...(unit === SAMPLES && { assumedRateHz: unit.perSecond }) }
  nameLoneTiers([entry], fileName, notes)
  const doubt = unit === TICKS && doubtOfTicks(tiers[0]!.items)
  if (doubt) notes.add(doubt)
  return { format: FORMATS[unit.name], entries: [entry], notes: [...notes] }
}

export function readHtkTiers(lines: Line[], notes: Set<string>): LabelTier[] {
  const rows = parseRows(lines, notes)
  const hasFractions = rows.some(({ end }) => !Number.isInteger(end))
  return tiersInSeconds(rows, hasFractions && areSeconds(rows, timesOf(lines)) ? 1 : HTK_TICKS_PER_SECOND)
}

function timesOf(lines: Line[]): string[] {
  return lines.flatMap(({ text }) => text.split(/\s+/, 2))
}

function tiersInSeconds(rows: HtkRow[], unitsPerSecond: number): LabelTier[] {
  for (const row of rows) {
    row.start /= unitsPerSecond
    row.end /= unitsPerSecond
  }
  return tiersOfRows(rows)
}

function parseRows(lines: Line[], notes: Set<string>): HtkRow[] {
  return firstAlternative(lines, notes).map((line) => parseRow(line, notes))
}

export function firstAlternative(lines: Line[], notes: Set<string>): Line[] {
  const end = lines.findIndex(({ text }, i) => i > 0 && text === '///')
  if (end < 0) return lines
  notes.add(atLine(lines[end]!.number, 'alternative labellings follow. Only the first was read.'))
  return lines.slice(0, end)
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
  return { start, end, names: namesOf([label, ...rest], line) }
}

/** The labels of a row, without their scores. */
export function namesOf(fields: HtkName[], line: Line): HtkName[] {
  // A row that does not score its first label scores none, so a count after a word names a further level.
  const isUnscored = !isNumber(fields[1]?.text ?? '')
  const names = fields.filter(
    ({ text, quoted }, i) => i === 0 || quoted || !isNumber(text) || (isUnscored && /^\d+$/.test(text)),
  )
  if (names.length > MAX_LEVELS) {
    throw lineError(
      line.number,
      `the row has over ${MAX_LEVELS} labels. Quote a label that has spaces in it.`,
    )
  }
  return names
}
