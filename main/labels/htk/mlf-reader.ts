import { UserError } from '../../../common/errors.ts'
import { unescapeHtk } from '../htk-names.ts'
import { atLine, excerpt, lineError, linesOf, type Line } from '../lines.ts'
import { foldersOf } from '../recording-names.ts'
import type { Source } from '../source.ts'
import { doubtOfTicks } from '../time-units.ts'
import type { LabelEntry, LabelFile } from '../types.ts'
import { nameLoneTiers } from './htk-levels.ts'
import { readHtkTiers } from './htk-reader.ts'
import { lacksTimes, readUntimedTiers } from './untimed-reader.ts'

export const MLF_HEADER = '#!MLF!#'

const QUOTED_NAME = /^"(.*)"(\s*[-=]>.*)?$/
/** Inside an entry, only a line that is plainly a file's name starts the next one. */
const LABEL_FILE_NAME = /^".*\.(lab|rec)"(\s*[-=]>.*)?$/i

interface Section {
  head: Line
  rows: Line[]
  /** `file` is the end of the file, after a row that is whole. */
  ending?: 'dot' | 'file'
}

export function readMlf({ text, fileName }: Source): LabelFile {
  const notes = new Set<string>()
  const entries: LabelEntry[] = []
  for (const section of sectionsOf(text)) {
    let stem: string | undefined
    try {
      const name = nameOfHead(section.head, notes)
      stem = name.stem
      checkWhole(section, notes)
      const { rows } = section
      if (lacksTimes(rows)) entries.push({ ...name, tiers: [], untimed: readUntimedTiers(rows, notes) })
      else entries.push({ ...name, tiers: readHtkTiers(rows, notes) })
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      // An entry without a stem would pass for the labels of the MLF's own name.
      if (stem === undefined) notes.add(error.message)
      else entries.push({ stem, tiers: [], problem: error.message })
    }
  }
  if (entries.length === 0) {
    throw new UserError([...notes][0] ?? 'The MLF has no entries. It may be cut off: copy or make it again.')
  }
  nameLoneTiers(entries, fileName, notes)
  const doubt = doubtOfTicks(entries.flatMap(({ tiers }) => tiers[0]?.items ?? []))
  if (doubt) notes.add(doubt)
  return { format: 'mlf', entries, notes: [...notes] }
}

function* sectionsOf(text: string): Generator<Section> {
  let open: Section | undefined
  for (const line of linesOf(text)) {
    if (line.text === MLF_HEADER) continue
    if (line.text === '.') {
      if (open) yield { ...open, ending: 'dot' }
      open = undefined
    } else if (open && !LABEL_FILE_NAME.test(line.text) && !refersElsewhere(open.head)) {
      open.rows.push(line)
    } else {
      if (open) yield open
      open = { head: line, rows: [] }
    }
  }
  if (!open) return
  // A line break or a score after the label shows that the label was not cut.
  const isLastRowWhole = /\s/.test(text.at(-1)!) || (open.rows.at(-1)?.text.split(/\s+/).length ?? 0) > 3
  yield isLastRowWhole ? { ...open, ending: 'file' } : open
}

function refersElsewhere(head: Line): boolean {
  return QUOTED_NAME.exec(head.text)?.[2] !== undefined
}

function nameOfHead({ text, number }: Line, notes: Set<string>): { stem: string; folders?: string[] } {
  const path = QUOTED_NAME.exec(text)?.[1] ?? (/^[^\s"]+\.(lab|rec)$/i.test(text) ? text : '')
  // In a Windows path a backslash parts folders, and starts no escape.
  const isWindowsPath = /^([a-z]:|\*|\.+)\\/i.test(path) && !/\\3[0-7]{2}\\[23][0-7]{2}/.test(path)
  const name = isWindowsPath ? path : unescapeHtk(path, number, notes)
  const stem = name
    .split(/[/\\]/)
    .at(-1)!
    .replace(/\.[^.]*$/, '')
  if (!stem || stem.includes('*')) {
    const remedy = 'Start each entry with a line such as "*/name.lab".'
    throw lineError(
      number,
      `${excerpt(text)} names no single recording, so its entry was left out. ${remedy}`,
    )
  }
  return { stem, ...foldersOf(name) }
}

function checkWhole({ head, rows, ending }: Section, notes: Set<string>): void {
  if (refersElsewhere(head)) throw lineError(head.number, 'the entry points to a folder. Import that folder.')
  const last = rows.at(-1) ?? head
  if (!ending) throw lineError(last.number, 'the entry has no closing ".". If it is whole, add that line.')
  if (ending === 'file')
    notes.add(atLine(last.number, 'the last entry has no closing ".". Check that the file is not cut off.'))
  if (rows.length === 0) throw lineError(head.number, 'the entry has no labels. Align the recording again.')
}
