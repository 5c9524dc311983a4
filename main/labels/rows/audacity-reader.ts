import { cellRowsOf } from '../delimited-cells.ts'
import { atLeastHalf, atLine, excerpt, lineError, linesOf, type Line } from '../lines.ts'
import { checkTimeOrder, parseTime, refuseAmbiguousCommas } from '../numbers.ts'
import { inTimeOrder } from '../time-order.ts'
import type { Source } from '../source.ts'
import { guessNameOfItems } from '../tier-names.ts'
import type { LabelFile, LabelItem, LabelTier } from '../types.ts'

const TIME = /"?(-?\d{1,5}(?:[.,]\d+)?(?:e-\d+|e\+?0+\d?)?)"?/.source
const ROW = new RegExp(`^${TIME} *\\t *${TIME} *(\\t|$)`, 'i')
/** A row of several words whose tabs have become spaces. */
const SPACED_ROW = /^(\d{1,5}\.\d+) +(\d{1,5}\.\d+) +(\p{L}\S* +\p{L}.*)/u
/** A shorter row is a phone, with the word that it starts. */
const MIN_PHRASE_SECONDS = 0.5
/** The frequencies of the label above. */
const SPECTRAL_ROW = /^"?\\"?\s/
/** More restarts than this are rows out of order. */
const MAX_TRACKS = 8

export function looksLikeAudacity({ opening }: Source): boolean {
  const rows = opening.map(({ text }) => text).filter((text) => !SPECTRAL_ROW.test(text))
  const isPhrase = (row: string) => {
    const [, start, end] = SPACED_ROW.exec(row) ?? []
    return Number(end) - Number(start) > MIN_PHRASE_SECONDS
  }
  if (rows.filter(isPhrase).length * 2 > rows.length) return true
  const hasDecimals = rows.some((row) => /[.,]/.test(ROW.exec(row)?.[0] ?? ''))
  // A column after the label is a score or a word, which Audacity never writes.
  const hasFurtherColumns = atLeastHalf(rows, (row) => row.split('\t').length > 3)
  return hasDecimals && atLeastHalf(rows, (row) => ROW.test(row)) && !hasFurtherColumns
}

/** Rows of `start end label` in seconds, parted by tabs. */
export function readAudacity({ text, fileName }: Source): LabelFile {
  const lines = [...linesOf(text)]
  const rows = lines.filter((line) => !SPECTRAL_ROW.test(line.text))
  refuseAmbiguousCommas(rows.flatMap((row) => cellsOf(row.text).slice(0, 2)))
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
  const [first = '', second, ...rest] = cellsOf(text).map((cell) => cell.trim())
  if (second === undefined) {
    throw lineError(
      number,
      `${excerpt(text)} is not "start end label" parted by tabs. Complete or remove the line.`,
    )
  }
  const [start, end] = [parseTime(first, number), parseTime(second, number)]
  checkTimeOrder(start, end, number)
  return { start, end, label: rest.join('\t') }
}

/** Audacity quotes nothing, so a quote is part of a label unless a spreadsheet has quoted the times too. */
function cellsOf(text: string): string[] {
  if (text.startsWith('"')) return [...cellRowsOf(text, '\t')][0]?.cells ?? []
  return text.includes('\t') ? text.split('\t') : (/^(\S+) +(\S+) *(.*)/s.exec(text)?.slice(1) ?? [])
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
