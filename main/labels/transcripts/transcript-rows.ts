import { atLeastHalf, atLine, excerpt, lineError } from '../lines.ts'
import { foldersOf, stemOf } from '../recording-names.ts'
import type { LabelEntry, LabelFile } from '../types.ts'

/** A line of a transcript list. */
export interface ListRow {
  lineNumber: number
  /** The recording as the list names it, perhaps with a folder and an extension. */
  name: string
  text: string
  problem?: string
}

/** Whether rows pair distinct recordings with words, as opposed to speakers, durations or prose cut in two. */
export function isTranscriptList(rows: ListRow[], isName: (name: string) => boolean): boolean {
  const isWord = (word: string) => /\p{L}/u.test(word) && !(/^[!-~]+$/.test(word) && /[\d_/]/.test(word))
  return (
    atLeastHalf(rows, ({ name }) => isName(name)) &&
    atLeastHalf(rows, ({ text }) => text.split(' ').some(isWord) || /^\d+( \d+)+$/.test(text)) &&
    new Set(rows.map(({ name }) => name)).size * 2 >= rows.length
  )
}

export function fileOfRows(format: string, rows: ListRow[], notes: string[] = []): LabelFile {
  const entries: LabelEntry[] = []
  const nameless: number[] = []
  for (const { lineNumber, name, text, problem } of rows) {
    const stem = stemOf(name)
    const fault = problem ?? (text ? undefined : `${excerpt(name)} has no text. Add it, or remove the line.`)
    if (!stem) nameless.push(lineNumber)
    else if (fault) entries.push({ stem, tiers: [], problem: atLine(lineNumber, fault) })
    else entries.push({ stem, ...foldersOf(name), tiers: [], text })
  }
  if (entries.length === 0) throw lineError(nameless[0]!, 'no row names a recording. Fill in the names.')
  if (nameless.length === 0) return { format, entries, notes }
  const others = nameless.length > 1 ? `, with ${nameless.length - 1} more like it` : ''
  const note = atLine(nameless[0]!, `no recording is named, so the line was left out${others}.`)
  return { format, entries, notes: [...notes, note] }
}

export function collapseSpace(text: string): string {
  return text.replace(/\s+/g, ' ').trim()
}
