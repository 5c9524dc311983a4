import { cellRowsOf, headingOf, type CellRow } from '../delimited-cells.ts'
import { linesOf } from '../lines.ts'
import type { Source } from '../source.ts'
import { MILLISECONDS, SAMPLES, SECONDS, type TimeUnit } from '../time-units.ts'

const SPACES = ' '
const SEPARATORS = ['\t', ';', ',', '|', SPACES]
/** A title or a `sep=;` line may stand above the header. */
const HEADER_SEARCH_LINES = 10

const UNIT = '(?:in)?(s|secs?|seconds?|초|ms|msecs?|milliseconds?|samples?|hhmmssms|ssmsec)?'
const timeHeading = (names: string) => [new RegExp(`^(?:${names})(?:time|시간|시각)?${UNIT}$`)]

/** Best first, matched without case, spaces or punctuation. */
const HEADINGS = {
  start: timeHeading('start|begin|beg|onset|from|tmin|xmin|t1|시작'),
  end: timeHeading('end|stop|offset|to|tmax|xmax|t2|끝|종료'),
  duration: timeHeading('duration|dur|length|길이'),
  time: timeHeading('time|시간|시각'),
  label: [
    /^(labels?|레이블|라벨)$/,
    /^(phones?|phonemes?|음소)$/,
    /^(words?|단어|어절)$/,
    /^(text|annotation|mark|value|segment|symbol|transcript(ion)?|sentence|name|내용|텍스트)$/,
  ],
  tier: [/^(tier(name)?|층)$/, /^(level|type)$/],
  utterance: [
    /^(utt(erance)?(id)?|stem|recording(id)?|bundle|발화)$/,
    /^((audio|wav|sound)?file(name|path)?|audio|wav|path|파일(명|이름)?)$/,
  ],
}

export interface TableHeader {
  separator: string
  lineNumber: number
  /** Lower case, with only letters and digits. */
  headings: string[]
  columns: Partial<Record<keyof typeof HEADINGS, number>> & { start: number }
  /** If the headings name one. */
  unit?: TimeUnit
}

export function findTableHeader({ opening }: Source): TableHeader | undefined {
  for (const [index, { text, number }] of opening.slice(0, HEADER_SEARCH_LINES).entries()) {
    for (const separator of SEPARATORS) {
      const [row] = tableRowsOf(text, separator)
      const headings = row?.cells.map(headingOf) ?? []
      const columns = columnsOf(headings)
      if (!columns) continue
      // A sentence too may have "from" and "to" in it, but has other words as well, and no numbers below.
      const below = opening.slice(index + 1, index + HEADER_SEARCH_LINES)
      const hasTimes = below.some((line) => /\d/.test(line.text))
      const isHeader =
        separator === SPACES
          ? hasTimes && headings.length <= Object.keys(columns).length
          : hasTimes || below.length === 0
      if (isHeader)
        return { separator, lineNumber: number, headings, columns, unit: unitOf(headings[columns.start]!) }
    }
  }
  return undefined
}

export function* tableRowsOf(text: string, separator: string): Generator<CellRow> {
  if (separator !== SPACES) return yield* cellRowsOf(text, separator, true)
  for (const line of linesOf(text)) yield { lineNumber: line.number, cells: line.text.split(/\s+/) }
}

function columnsOf(headings: string[]): TableHeader['columns'] | undefined {
  const found: Partial<TableHeader['columns']> = {}
  for (const [role, patterns] of Object.entries(HEADINGS)) {
    const column = patterns.map((pattern) => headings.findIndex((h) => pattern.test(h))).find((i) => i >= 0)
    if (column !== undefined) found[role as keyof typeof HEADINGS] = column
  }
  const { start, end, duration, time, label, tier } = found
  if (start !== undefined && (end ?? duration) !== undefined) {
    const known = Object.values(found)
    const others = [...headings.keys()].filter((column) => !known.includes(column))
    return { ...found, start, label: label ?? (others.length === 1 ? others[0] : undefined) }
  }
  // With any further column this may be a list of recordings, and "time" how long each lasts.
  const isPoints =
    time !== undefined && label !== undefined && headings.length === (tier === undefined ? 2 : 3)
  return isPoints ? { start: time, label, tier } : undefined
}

function unitOf(heading: string): TimeUnit | undefined {
  if (/(hhmmssms|ssmsec)$/.test(heading)) return SECONDS
  if (/(ms|msecs?|milliseconds?)$/.test(heading)) return { ...MILLISECONDS, note: undefined }
  if (/samples?$/.test(heading)) return SAMPLES
  return /(s|secs?|seconds?|초)$/.test(heading) ? SECONDS : undefined
}
