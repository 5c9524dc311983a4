import { keyOf, withoutCase, type LexiconEntry } from '../../common/lexicon.ts'
import type { Project } from '../corpus/project.ts'
import type { Queries } from '../files/database.ts'

/** An entry as the table and the log hold it. A log may hold a whole dictionary, so it has no field names. */
export type PackedEntry = [spelling: string, kind: LexiconEntry['kind'], pronunciations: string]

interface Row extends Omit<LexiconEntry, 'pronunciations'> {
  pronunciations: string
}

export const pack = ({ spelling, kind, pronunciations }: LexiconEntry): PackedEntry => [
  spelling,
  kind,
  pronunciations.join('\n'),
]

/** `clauses` is the SQL that follows the table's name. */
export function selectEntries(lexicon: Queries, clauses: string, ...values: unknown[]): LexiconEntry[] {
  return lexicon
    .all<Row>(`SELECT spelling, kind, pronunciations FROM lexicon ${clauses}`, ...values)
    .map((row) => ({ ...row, pronunciations: row.pronunciations.split('\n') }))
}

export const entryOf = (lexicon: Queries, spelling: string): LexiconEntry | undefined =>
  selectEntries(lexicon, 'WHERE key = ? AND spelling = ?', keyOf(spelling), spelling)[0]

/** The entries that a word of a text may mean: that of its very spelling, or else in any case, or else with any stress. */
export function entriesFor(lexicon: Queries, word: string, kind: LexiconEntry['kind']): LexiconEntry[] {
  const alike = selectEntries(lexicon, 'WHERE key = ?', keyOf(word)).filter((entry) => entry.kind === kind)
  if (alike.length < 2) return alike
  const nearer = [
    alike.filter(({ spelling }) => spelling === word),
    alike.filter(({ spelling }) => withoutCase(spelling) === withoutCase(word)),
  ]
  return nearer.find((entries) => entries.length > 0) ?? alike
}

export const pronunciationsOf = (entries: LexiconEntry[]): string[] => [
  ...new Set(entries.flatMap((entry) => entry.pronunciations)),
]

/** Only the log calls this, so that every change can be undone. */
export function replaceEntries(project: Project, removed: PackedEntry[], added: PackedEntry[]): void {
  for (const [spelling] of removed)
    project.run('DELETE FROM lexicon WHERE key = ? AND spelling = ?', keyOf(spelling), spelling)
  for (const entry of added) project.run('INSERT INTO lexicon VALUES (?, ?, ?, ?)', keyOf(entry[0]), ...entry)
}
