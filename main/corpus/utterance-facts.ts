// What a person has said of an utterance, apart from its labels. It needs no revision, and no import touches it.
import { NO_CORRECTIONS, type ClosureCorrections } from '../../common/closures.ts'
import type { Project } from './project.ts'

export interface Facts {
  note: string
  isFlagged: boolean
  closureCorrections: ClosureCorrections
}

const UNSET: Facts = { note: '', isFlagged: false, closureCorrections: NO_CORRECTIONS }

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
