import { UserError } from '../../../common/errors.ts'
import { splitHtkFields } from '../htk-names.ts'
import { atLeastHalf, linesOf, type Line } from '../lines.ts'
import { isNumber } from '../numbers.ts'
import { looksLikeRecordingName, stemOf } from '../recording-names.ts'
import type { Source } from '../source.ts'
import type { LabelFile, UntimedTier } from '../types.ts'
import { isInContext, nameLoneTiers, tiersOfRows } from './htk-levels.ts'
import { firstAlternative, namesOf } from './htk-reader.ts'

/** Speech of this many phones or words repeats one. A phone set or a vocabulary does not. */
const MIN_INVENTORY_SIZE = 30

/** In an MLF. A phone may be called "4", so a number alone is no time. */
export function lacksTimes(rows: Line[]): boolean {
  const isBare = ({ text }: Line) => !/^[-+.]?\d\S*\s/.test(text)
  return rows.every(isBare) && !rows.every(({ text }) => isNumber(text))
}

/** A label to a line. A sentence has spaces, a full stop, or just one line. */
export function looksLikeUntimedLabels({ opening, isKnownStem }: Source): boolean {
  if (!lacksTimes(opening)) return false
  const names = opening.map(({ text }) => text.split(/\s/, 1)[0]!)
  const isFullContext = (name: string) => isInContext(name) && /^[^\s,;|]+\^[^\s,;|]+-/.test(name)
  if (atLeastHalf(names, isFullContext)) return true
  if (opening.length === 1) return false
  if (atLeastHalf(names, (name) => isInContext(name) && !/[,;|/]/.test(name))) return true
  if (opening.some(({ text }) => /\s|\p{L}[.?!]$/u.test(text))) return false
  const isListed = (name: string) =>
    /.[,;|=]|[/\\].*\.|\w\.[a-z]{3}/.test(name) || isNumber(name) || /^\p{P}{3}/u.test(name)
  const isRecording = (name: string) =>
    isKnownStem(stemOf(name)) || (name.length > 1 && looksLikeRecordingName(name))
  const areRecordings = new Set(names).size === names.length && atLeastHalf(names, isRecording)
  return !atLeastHalf(names, isListed) && !areRecordings
}

export function readUntimedLab({ text, fileName }: Source): LabelFile {
  const notes = new Set<string>()
  const untimed = readUntimedTiers([...linesOf(text)], notes)
  const { labels } = untimed[0]!
  if (labels.length >= MIN_INVENTORY_SIZE && new Set(labels).size === labels.length) {
    throw new UserError(
      `This seems to be a list of ${labels.length} different symbols or words, not the labels of a recording. Leave it out.`,
    )
  }
  const entries = [{ tiers: [], untimed }]
  nameLoneTiers(entries, fileName, notes)
  return { format: 'htk-untimed', entries, notes: [...notes] }
}

export function readUntimedTiers(lines: Line[], notes: Set<string>): UntimedTier[] {
  // Places stand in for times, so that states, contexts and words are read as in timed rows.
  const rows = firstAlternative(lines, notes).map((line, place) => ({
    start: place,
    end: place + 1,
    names: namesOf(splitHtkFields(line, notes, 0), line),
  }))
  return tiersOfRows(rows).map(({ name, items }) => ({ name, labels: items.map(({ label }) => label) }))
}
