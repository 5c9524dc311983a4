// What is known of an utterance, apart from its labels. It needs no revision, and no import touches what a person has said.
import { NO_CORRECTIONS, type ClosureCorrections } from '../../common/closures.ts'
import type { AlignmentRecord } from './alignments.ts'
import type { Project } from './project.ts'

/** What has been exchanged with other copies of the project about one tier, or about one of the other facts. */
export interface Exchanged {
  /** A hash of the tier as it was imported here. The record lapses if an import replaces the tier. */
  imported: string
  /** Set if another copy's tier was taken whole: the hash of that one as imported, and the last step before. */
  adopted?: { origin: string; afterStepId: number }
  /** Hashes of other copies' tiers that were turned down whole. */
  overruled: string[]
  /** Each decision as it was last sent or received, with the stamps of all that it follows from. */
  cells: Record<string, { value?: string | number | true; by: string; stamps: string[] }>
}

export interface Facts {
  note: string
  isFlagged: boolean
  /** As a person corrected it. Write this and `importedText` through `transcripts.ts`. */
  transcript: string
  importedText: string
  closureCorrections: ClosureCorrections
  exchanged: Record<string, Exchanged>
  alignment: AlignmentRecord | null
}

const UNSET: Facts = {
  note: '',
  isFlagged: false,
  transcript: '',
  importedText: '',
  closureCorrections: NO_CORRECTIONS,
  exchanged: {},
  alignment: null,
}

export function readFact<Key extends keyof Facts>(project: Project, id: number, key: Key): Facts[Key] {
  const row = project.one<{ value: string }>(
    'SELECT value FROM facts WHERE utterance_id = ? AND key = ?',
    id,
    key,
  )
  return row ? (JSON.parse(row.value) as Facts[Key]) : UNSET[key]
}

export function writeFact<Key extends keyof Facts>(
  project: Project,
  id: number,
  key: Key,
  value: Facts[Key],
): void {
  const json = JSON.stringify(value)
  if (json === JSON.stringify(UNSET[key]))
    project.run('DELETE FROM facts WHERE utterance_id = ? AND key = ?', id, key)
  else project.run('INSERT OR REPLACE INTO facts VALUES (?, ?, ?)', id, key, json)
}
