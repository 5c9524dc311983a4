import { ByUtterance } from '../by-utterance.ts'
import { atLeastHalf, atLine, excerpt, lineError, linesOf, type Line } from '../lines.ts'
import { isNumber, parseTime, toNanosecond } from '../numbers.ts'
import { inTimeOrder } from '../time-order.ts'
import { stemOf } from '../recording-names.ts'
import type { Source } from '../source.ts'
import { guessNameOfItems, isSpoken } from '../tier-names.ts'
import type { LabelFile, LabelItem, LabelTier } from '../types.ts'

/** Kaldi marks a phone as a word's beginning, inside or end, or as a word on its own. */
const WORD_POSITION = /(?<=.)_[BIES]$/
const ALTERNATION = /^<ALT(_BEGIN|_END)?>$/i
/** NIST adds a confidence, a type and a speaker. */
const MAX_FIELDS = 8

interface Row extends LabelItem {
  channel: string
}

const isComment = ({ text }: Line) => text.startsWith(';;')

export function looksLikeCtm({ opening, fileName }: Source): boolean {
  const rows = opening.filter((line) => !isComment(line)).map(({ text }) => text.split(/\s+/))
  return atLeastHalf(rows, (fields) => {
    const [, channel = '', start = '', duration = '', label, confidence = 'NA'] = fields
    if (label === undefined || fields.length > MAX_FIELDS || label === '<NA>') return false
    if (start === '*') return duration === '*'
    if (!isNumber(start) || !isNumber(duration) || !(confidence === 'NA' || isNumber(confidence)))
      return false
    // In "0.1 0.2 4 -31.5 word" the second field is a time and the third a phone.
    if (duration.startsWith('-') || /^\d+[.,]\d|^\d{4}/.test(channel)) return false
    if (/\.ctm$/i.test(fileName)) return true
    return /[.,]/.test(start + duration) || (/^[\dAB]$/.test(channel) && !isNumber(label) && rows.length > 1)
  })
}

/** Rows of `recording channel start duration label [confidence]`, in seconds and in any order. */
export function readCtm({ text, fileName }: Source): LabelFile {
  const notes = new Set<string>()
  const utterances = new ByUtterance<Row>()
  let alternation: { stem: string; line: Line; isPastFirst: boolean } | undefined
  const refuseOpenAlternation = () => {
    if (!alternation) return
    const { stem, line } = alternation
    utterances.fail(stem, lineError(line.number, 'the alternation has no <ALT_END>. Add that row.'))
    alternation = undefined
  }
  let firstAlternation: Line | undefined
  for (const line of linesOf(text)) {
    if (isComment(line)) continue
    const fields = line.text.split(/\s+/)
    const [stem, label = ''] = [stemOf(fields[0]!) || fields[0]!, fields[4]]
    const marker = fields[2] === '*' && ALTERNATION.test(label) ? label.toUpperCase() : undefined
    if (marker === '<ALT_BEGIN>' || stem !== alternation?.stem) refuseOpenAlternation()
    if (marker === '<ALT_BEGIN>') {
      alternation = { stem, line, isPastFirst: false }
      firstAlternation ??= line
    } else if (marker && alternation) {
      alternation = marker === '<ALT>' ? { ...alternation, isPastFirst: true } : undefined
    } else if (!alternation || !(alternation.isPastFirst || label === '@')) {
      // "@" is the alternative of saying nothing.
      utterances.add(stem, () => parseRow(fields, line))
    }
  }
  refuseOpenAlternation()
  if (firstAlternation)
    notes.add(atLine(firstAlternation.number, 'there are alternatives. The first of each set was read.'))

  const name = dropWordPositions(utterances.allRows(), notes)
    ? 'phones'
    : guessNameOfItems(utterances.allRows(), fileName)
  const labels = new Set(utterances.allRows().map(({ label }) => label))
  if (labels.size > 1 && [...labels].every((label) => /^\d+$/.test(label)))
    notes.add(
      "Every label is a number. If they are Kaldi's ids, name them with: utils/int2sym.pl -f 5 phones.txt",
    )
  const entries = utterances.entries((rows) => {
    const channels = Map.groupBy(rows, ({ channel }) => channel)
    if (channels.size > 1)
      notes.add('A recording has labels on several channels. Each channel became a tier.')
    const tiers = [...channels.keys()].sort().map((channel): LabelTier => ({
      name: channels.size > 1 ? `${channel} - ${name}` : name,
      kind: 'interval',
      items: channels.get(channel)!.map(({ start, end, label }) => ({ start, end, label })),
    }))
    return { tiers: inTimeOrder(tiers) }
  })
  return { format: 'ctm', entries, notes: [...notes] }
}

function parseRow(fields: string[], { text, number }: Line): Row {
  const [, channel = '', startField = '', durationField = '', label, confidence = 'NA'] = fields
  if (label === undefined) {
    throw lineError(
      number,
      `${excerpt(text)} is not "recording channel start duration label". Complete or remove the line.`,
    )
  }
  const [start, duration] = [parseTime(startField, number), parseTime(durationField, number)]
  if (duration < 0) throw lineError(number, `the duration ${duration} is negative. Correct it.`)
  if (confidence !== 'NA' && !isNumber(confidence) && !confidence.startsWith(';;')) {
    throw lineError(
      number,
      `${excerpt(confidence)} stands where a confidence should be. Write the label without spaces.`,
    )
  }
  return { channel, start, end: Math.max(start, toNanosecond(start + duration)), label }
}

/** Whether the labels had them. */
function dropWordPositions(rows: Row[], notes: Set<string>): boolean {
  if (
    !atLeastHalf(
      rows.filter(({ label }) => isSpoken(label)),
      ({ label }) => WORD_POSITION.test(label),
    )
  )
    return false
  for (const row of rows) row.label = row.label.replace(WORD_POSITION, '')
  notes.add("Kaldi's marks of place in the word (_B, _I, _E, _S) were taken off the phones.")
  return true
}
