import { ByUtterance } from '../by-utterance.ts'
import { KR1_RATE } from '../kr1-writer.ts'
import { atLeastHalf, excerpt, lineError, linesOf, type Line } from '../lines.ts'
import { parseNumber } from '../numbers.ts'
import { hasAudioExtension, stemOf } from '../recording-names.ts'
import type { Source } from '../source.ts'
import type { DiphoneLabel, LabelFile } from '../types.ts'

/** A phone may be called "4", but no time or duration is that short. */
const ROW =
  /^(\S+)\s+(?![\d.,]{2,}\s)\S+\s+(?![\d.,]{2,}\s)\S+\s+(\d+)(?:\.0+)?\s+(\d{2,})(?:\.0+)?\s+(\d{2,})(?:\.0+)?(\s|$)/

/** MBROLATOR has no comments or header, but a copy made for people may. */
const isRow = ({ text }: Line) => !/^([#;]|(\S+\s+){3}start\s+end\s+boundary$)/i.test(text)

export function looksLikeKr1({ opening }: Source): boolean {
  const rows = opening.filter(isRow)
  return atLeastHalf(rows, ({ text }) => {
    const [, file = '', start, end, boundary] = ROW.exec(text) ?? []
    const isOrdered = Number(start) < Math.min(Number(end), Number(boundary))
    // One sentence may also end in three numbers.
    return (
      isOrdered &&
      (rows.length > 1 || hasAudioExtension(file) || (/[\d_-]/.test(file) && Number(boundary) < Number(end)))
    )
  })
}

/** Rows of `file left right start end boundary`, in samples from the start of that file. */
export function readKr1({ text }: Source): LabelFile {
  const files = new ByUtterance<DiphoneLabel>()
  for (const line of linesOf(text)) {
    if (!isRow(line)) continue
    const fields = line.text.split(/\s+/)
    files.add(stemOf(fields[0]!) || fields[0]!, () => parseRow(fields, line))
  }
  const entries = files.entries((diphones) => ({
    tiers: [],
    diphones: diphones.sort((a, b) => a.boundary - b.boundary),
    assumedRateHz: KR1_RATE,
  }))
  return { format: 'kr1', entries, notes: [] }
}

function parseRow([, left = '', right = '', ...positions]: string[], { text, number }: Line): DiphoneLabel {
  if (positions.length < 3) {
    throw lineError(
      number,
      `${excerpt(text)} is not "file left right start end boundary". Complete or remove the line.`,
    )
  }
  const [start = 0, end = 0, boundary = 0] = positions.slice(0, 3).map((field) => {
    const sample = field.includes(',') ? undefined : parseNumber(field)
    if (sample !== undefined && Number.isInteger(sample) && sample >= 0) return sample
    throw lineError(number, `${excerpt(field)} is not a count of samples. Write a whole number.`)
  })
  if (boundary < start || boundary > end) {
    throw lineError(
      number,
      `the boundary ${boundary} is not between ${start} and ${end}. The order is start, end, boundary.`,
    )
  }
  return { left, right, start: start / KR1_RATE, boundary: boundary / KR1_RATE, end: end / KR1_RATE }
}
