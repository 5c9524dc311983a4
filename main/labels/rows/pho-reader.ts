import { isPause, PAUSE_SYMBOL } from '../../../common/phone-set.ts'
import { atLeastHalf, atLine, excerpt, lineError, linesOf, type Line } from '../lines.ts'
import { isNumber, parseNumber, toNanosecond } from '../numbers.ts'
import type { PhoLine } from '../pho-writer.ts'
import type { Source } from '../source.ts'
import type { LabelFile, LabelItem, LabelTier } from '../types.ts'

const RATIO = /^;;\s*([TF])\s*=\s*(\S*)/
const FLUSH = /^;;\s*FLUSH\s+(\S+)/
const PAIR = /\(\s*([^\s(),]+)\s*,\s*([^\s(),]+)\s*\)/g
/** Tells pitch from the durations and confidences of a CTM file whose labels are numbers. */
const MIN_VOICE_HZ = 20

interface Point {
  percent: number
  hz: number
}

export function looksLikePho({ opening, fileName }: Source): boolean {
  const rows = opening.filter(({ text }) => !/^[;#]/.test(text)).map(({ text }) => fieldsOf(text))
  // A long CTM row whose label is a number has the shape of a phone with a pitch point.
  if (/\.ctm$/i.test(fileName)) return false
  const isNamed = /\.pho$/i.test(fileName)
  const phones = rows.filter(([name = '', duration = '', ...points]) => {
    // Two digits in a row are a time or a recording's number.
    if (/\d[\d.,]|.[,|]|^\\$/.test(name) || !isNumber(duration)) return false
    if (isNamed) return true
    return points.every(
      (field, i) =>
        isNumber(field) && (i % 2 === 0 || parseFloat(field) >= MIN_VOICE_HZ || Number(field) === 0),
    )
  })
  if (phones.length * 2 < rows.length || phones.every(([name]) => isNumber(name!))) return false
  if (isNamed || phones.some(([name]) => name === '_')) return true
  // "Chapter 1" is a transcript, and a table of symbols or counts names nothing twice.
  if (rows.length === 1)
    return phones[0]!.length > 2 && phones[0]!.length % 2 === 0 && phones[0]![0]!.length < 4
  const names = phones.map(([name]) => name!)
  const isSpeechLike = new Set(names).size < names.length || names.some(isPause)
  const isNumbering = phones.slice(1).every(([, id], i) => Number(id) === Number(phones[i]![1]) + 1)
  const areDurations = !isNumbering && atLeastHalf(phones, ([, ms]) => parseFloat(ms!) >= 10)
  return (
    phones.some((fields) => fields.length > 3) ||
    (areDurations && (isSpeechLike || names.every((name) => name.length < 4)))
  )
}

/** The phones with the file's ratios applied, and `null` for each flush mark. */
function parseLines(text: string): { lines: (PhoLine | null)[]; notes: string[] } {
  const lines: (PhoLine | null)[] = []
  const ratios = { T: 1, F: 1 }
  const strayLines: number[] = []
  let flush = '#'
  for (const line of linesOf(text)) {
    if (line.text.startsWith(';')) {
      const [, kind, value = ''] = RATIO.exec(line.text) ?? []
      if (kind === 'T' || kind === 'F') ratios[kind] = parseRatio(value, line)
      flush = FLUSH.exec(line.text)?.[1] ?? flush
    } else if (line.text.startsWith(flush)) lines.push(null)
    else {
      const { label, durationMs, points } = parsePhone(line)
      const kept: Point[] = []
      for (const { percent, hz } of points.sort((a, b) => a.percent - b.percent)) {
        if (percent < 0 || percent > 100 || hz <= 0) strayLines.push(line.number)
        else kept.push({ percent, hz: Number((hz * ratios.F).toPrecision(10)) })
      }
      lines.push({ symbol: label, durationMs: durationMs * ratios.T, points: kept })
    }
  }
  const stray = `pitch points outside 0 to 100% of their phone, or not above 0 Hz, were left out (${strayLines.length} in all).`
  return { lines, notes: strayLines.slice(0, 1).map((line) => atLine(line, stray)) }
}

/** For a player. A flush mark closes an utterance, as a pause of no length does. */
export function readPhoLines(text: string): { lines: PhoLine[]; notes: string[] } {
  const { lines, notes } = parseLines(text)
  return { lines: lines.map((line) => line ?? { symbol: PAUSE_SYMBOL, durationMs: 0, points: [] }), notes }
}

/** Lines of `phone duration [position pitch]...`, in ms, percent and Hz. Each phone starts where the last ends. */
export function readPho({ text }: Source): LabelFile {
  const [phones, pitch]: [LabelItem[], LabelItem[]] = [[], []]
  const { lines, notes } = parseLines(text)
  let elapsedMs = 0
  const secondsAt = (ms: number) => toNanosecond(ms / 1000)
  for (const { symbol, durationMs, points } of lines.filter((line) => line !== null)) {
    for (const { percent, hz } of points) {
      const time = secondsAt(elapsedMs + (durationMs * percent) / 100)
      pitch.push({ start: time, end: time, label: String(hz) })
    }
    phones.push({ start: secondsAt(elapsedMs), end: secondsAt((elapsedMs += durationMs)), label: symbol })
  }
  if (phones.length === 0) throw lineError(1, 'the flush mark hides every phone. Rename it.')
  const tiers: LabelTier[] = [{ name: 'phones', kind: 'interval', items: phones }]
  if (pitch.length > 0) tiers.push({ name: 'pitch', kind: 'point', items: pitch })
  return { format: 'pho', entries: [{ tiers }], notes }
}

/** MBROLA stops at a comment after a phone, but its meaning is plain. */
function fieldsOf(text: string): string[] {
  const name = text.split(/\s/, 1)[0]!
  const numbers = text.slice(name.length).split(';', 1)[0]!.replace(PAIR, ' $1 $2 ')
  return [name, ...(numbers.match(/\S+/g) ?? [])]
}

function parsePhone({ text, number }: Line): { label: string; durationMs: number; points: Point[] } {
  const [label = '', ...fields] = fieldsOf(text)
  const [durationMs, ...values] = fields.map((field) => {
    // "50,135" may be a point or a decimal.
    const value = field.includes(',') ? undefined : parseNumber(field)
    if (value !== undefined) return value
    throw lineError(
      number,
      `${excerpt(field)} is not a number. Write decimals as 79.5, and pitch points as 50 135 or (50,135).`,
    )
  })
  if (durationMs === undefined)
    throw lineError(number, `${excerpt(label)} has no duration. Add it, in milliseconds.`)
  if (durationMs < 0) throw lineError(number, `the duration ${durationMs} is negative. Correct it.`)
  if (values.length % 2 === 1)
    throw lineError(number, `the last pitch point has a position but no pitch. Add it, in Hz.`)
  const points = Array.from({ length: values.length / 2 }, (_, i) => ({
    percent: values[2 * i]!,
    hz: values[2 * i + 1]!,
  }))
  return { label, durationMs, points }
}

function parseRatio(value: string, { number }: Line): number {
  const ratio = parseNumber(value)
  if (ratio === undefined || ratio <= 0)
    throw lineError(number, `${excerpt(value)} is not a ratio. Write one above 0, such as 1.2.`)
  return ratio
}
