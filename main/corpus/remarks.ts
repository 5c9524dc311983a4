import type { Remarks } from '../../common/api/corpus.ts'
import { setFact } from './history.ts'
import type { Project } from './project.ts'
import { loadUtterance } from './utterances.ts'

/** Stores a note or a flag as an undoable step. Neither changes the utterance's status. */
export function remarkOn(project: Project, id: number, { note, isFlagged }: Partial<Remarks>): void {
  const { stem } = loadUtterance(project, id)
  if (isFlagged !== undefined)
    setFact(project, `${isFlagged ? 'set' : 'remove'} flag in ${stem}`, id, 'isFlagged', isFlagged)
  if (note === undefined) return
  const text = note.trim().normalize('NFC')
  setFact(project, `${text ? 'write' : 'remove'} note in ${stem}`, id, 'note', text)
}
