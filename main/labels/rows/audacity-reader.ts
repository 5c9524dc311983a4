import { atLeastHalf, atLine, excerpt, lineError, linesOf, type Line } from '../lines.ts'
import { checkTimeOrder, isNumber, parseTime, refuseAmbiguousCommas } from '../numbers.ts'
import { inTimeOrder } from '../time-order.ts'
import type { Source } from '../source.ts'
import { guessNameOfItems } from '../tier-names.ts'
import type { LabelFile, LabelItem, LabelTier } from '../types.ts'

const ROW = /^(-?\d{1,5}([.,]\d+)?) *\t *(-?\d{1,5}([.,]\d+)?) *(\t|$)/
/** The frequencies of the label above. */
const SPECTRAL_ROW = /^\\\s/
/** More restarts than this are rows out of order. */
const MAX_TRACKS = 8

export function looksLikeAudacity({ opening }: Source): boolean {
  const rows = opening.map(({ text }) => text).filter((text) => !SPECTRAL_ROW.test(text))
  const hasDecimals = rows.some((row) => /[.,]/.test(ROW.exec(row)?.[0] ?? ''))
  // A column after the label is a score or a word, which Audacity never writes.
  const hasFurtherColumns = atLeastHalf(rows, (row) => row.split('\t').length > 3)
  return hasDecimals && atLeastHalf(rows, (row) => ROW.test(row)) && !hasFurtherColumns
}

/** Rows of `start end label` in seconds, parted by tabs. */
export function readAudacity({ text, fileName }: Source): LabelFile {
  const lines = [...linesOf(text)]
  const rows = lines.filter((line) => !SPECTRAL_ROW.test(line.text))
  refuseAmbiguousCommas(rows.flatMap((row) => row.text.split('\t', 2)))
  const tracks = splitTracks(rows.map(parseRow))
  const spectral = lines.find((line) => SPECTRAL_ROW.test(line.text))
  const notes = spectral ? [atLine(spectral.number, 'the frequency ranges of labels were left out.')] : []
  if (tracks.length > 1)
    notes.push(`The times start again, so the file was read as ${tracks.length} label tracks.`)

  const tiers = tracks.flatMap((items): LabelTier[] => {
    const regions = items.filter(({ start, end }) => end > start)
    const points = items.filter(({ start, end }) => end === start)
    return [
      { name: guessNameOfItems(regions, fileName), kind: 'interval', items: regions },
      { name: 'points', kind: 'point', items: points },
    ]
  })
  return { format: 'audacity', entries: [{ tiers: inTimeOrder(numbered(tiers)) }], notes }
}

function parseRow({ text, number }: Line): LabelItem {
  const [first = '', second, ...rest] = text.split('\t').map((cell) => cell.trim())
  if (second === undefined) {
    throw lineError(
      number,
      `${excerpt(text)} is not "start end label" parted by tabs. Complete or remove the line.`,
    )
  }
  const start = parseTime(first, number)
  // Audacity also takes a point as one time and a label.
  if (rest.length === 0 && !isNumber(second) && !/^\d/.test(second))
    return { start, end: start, label: second }
  const end = parseTime(second, number)
  checkTimeOrder(start, end, number)
  return { start, end, label: rest.join('\t') }
}

/** Audacity writes all of a project's tracks into one file, each in order of time. */
function splitTracks(items: LabelItem[]): LabelItem[][] {
  const tracks: LabelItem[][] = [[]]
  for (const [i, item] of items.entries()) {
    if (i > 0 && item.start < items[i - 1]!.start) tracks.push([])
    tracks.at(-1)!.push(item)
  }
  // Rows that are merely out of order still fit side by side.
  const regions = items.filter(({ start, end }) => end > start).sort((a, b) => a.start - b.start)
  const fitOneTier = regions.every(({ start }, i) => i === 0 || start >= regions[i - 1]!.end)
  return fitOneTier || tracks.length > MAX_TRACKS ? [items] : tracks
}

/** Without the empty tiers, and with a number after a name that is taken. */
function numbered(tiers: LabelTier[]): LabelTier[] {
  const filled = tiers.filter(({ items }) => items.length > 0)
  return filled.map((tier, i) => {
    const namesakes = filled.slice(0, i).filter(({ name }) => name === tier.name).length
    return namesakes === 0 ? tier : { ...tier, name: `${tier.name} (track ${namesakes + 1})` }
  })
}
