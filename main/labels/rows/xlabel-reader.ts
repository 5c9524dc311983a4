import { UserError } from '../../../common/errors.ts'
import { nameLoneTiers } from '../htk/htk-levels.ts'
import { atLeastHalf, excerpt, lineError, linesOf, type Line } from '../lines.ts'
import { checkTimeOrder, parseTime } from '../numbers.ts'
import type { Source } from '../source.ts'
import type { LabelFile, LabelItem, LabelTier } from '../types.ts'

const HEADER_FIELD = /^(signal\s+\S+|(type|color|nfields)\s+-?\d+|separator\s+\S|font\s+[-*]\S+)$/
const ROW = /^(\S+)(?:\s+(\S+)(?:\s+(.*))?)?$/s
const COLOUR = /^-?\d+$/
const OTHER_TIERS: [extension: RegExp, name: string][] = [
  [/\.ton(es?)?$/i, 'tones'],
  [/\.(brk|breaks?)$/i, 'breaks'],
  [/\.(msc|misc)$/i, 'misc'],
  [/\.syl(lables?)?$/i, 'syllables'],
]

export function looksLikeXlabel({ opening }: Source): boolean {
  const headerEnd = opening.findIndex(({ text }) => text === '#')
  const rows = opening.slice(headerEnd + 1)
  if (headerEnd >= 0 && (opening.length === 1 || atLeastHalf(rows, ({ text }) => /^[-.]?\d/.test(text)))) {
    return true
  }
  const headerFieldCount = opening.slice(0, 10).filter(({ text }) => HEADER_FIELD.test(text)).length
  if (headerFieldCount >= 2 || /^(separator\s+\S|nfields\s+\d+)$/.test(opening[0]!.text)) return true
  return headerEnd >= 0 ? headerEnd === 0 && rows.length === 1 : hasColourColumn(opening)
}

/** Without a header, `0.34 125 a` differs from `start end label` in that its second column repeats. */
function hasColourColumn(rows: Line[]): boolean {
  const colourOf = ({ text }: Line) => /^\d*[.,]\d+\s+(-?\d{1,3})(\s|$)/.exec(text)?.[1]
  if (!atLeastHalf(rows, (row) => colourOf(row) !== undefined)) return false
  if (rows.length === 1) return Number(colourOf(rows[0]!)) > 20 && parseFloat(rows[0]!.text) > 0
  return new Set(rows.map(({ text }) => text.split(/\s+/, 2)[1])).size <= Math.ceil(rows.length / 2)
}

/** Rows of `end colour label`. Each label starts where the one before it ends. */
export function readXlabel({ text, fileName }: Source): LabelFile {
  const lines = [...linesOf(text)]
  const headerEnd = lines.findIndex((line) => line.text === '#' || /^[-.]?\d/.test(line.text))
  const hasHeader = lines[headerEnd]?.text === '#'
  if (!hasHeader && HEADER_FIELD.test(lines[0]!.text)) {
    const line = lines[headerEnd] ?? lines.at(-1)!
    throw lineError(
      line.number,
      'the xlabel header has no closing "#". Add that line, or copy the file again.',
    )
  }
  const header = hasHeader ? lines.slice(0, headerEnd) : []
  const rows = hasHeader ? lines.slice(headerEnd + 1) : lines
  if (rows.length === 0)
    throw new UserError('The xlabel file has a header but no labels. Copy or make it again.')

  const declared = header.map((line) => /^separator\s+(\S)/.exec(line.text)?.[1]).find(Boolean)
  const items: LabelItem[] = []
  for (const row of rows) items.push(parseRow(row, items.at(-1)?.end ?? 0, declared ?? /\s;/))
  if (items.at(-1)!.label === '' && !/\s/.test(text.at(-1)!)) {
    throw lineError(rows.at(-1)!.number, 'the file ends before the label. It may be cut off: copy it again.')
  }
  const tier = tierOf(items, fileName)
  const [entries, notes] = [[{ tiers: [tier] }], new Set<string>()]
  if (tier.name === 'phones') nameLoneTiers(entries, fileName, notes)
  return { format: 'xlabel', entries, notes: [...notes] }
}

/** ToBI, EMU and Festival keep each tier in a file of its own, and only its extension says which. */
function tierOf(items: LabelItem[], fileName: string): LabelTier {
  const name = OTHER_TIERS.find(([extension]) => extension.test(fileName))?.[1] ?? 'phones'
  if (name !== 'tones') return { name, kind: 'interval', items }
  return { name, kind: 'point', items: items.map((item) => ({ ...item, start: item.end })) }
}

function parseRow({ text, number }: Line, start: number, separator: string | RegExp): LabelItem {
  const [, time = '', colour, fields = ''] = ROW.exec(text)!
  const end = parseTime(time, number)
  if (colour !== undefined && !COLOUR.test(colour)) {
    throw lineError(number, `${excerpt(colour)} is not a colour number. Write the row as "time 125 label".`)
  }
  checkTimeOrder(start, end, number)
  return { start, end, label: fields.split(separator, 1)[0]!.trim() }
}
