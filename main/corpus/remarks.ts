import type { Remarks } from '../../common/api/corpus.ts'
import { setFact } from './history.ts'
import type { Project } from './project.ts'
import { importedText } from './transcripts.ts'
import { loadUtterance } from './utterances.ts'

/** Stores a note, a flag or a transcript as an undoable step. None changes the utterance's status. */
export function remarkOn(project: Project, id: number, { note, isFlagged, text }: Partial<Remarks>): void {
  const { stem } = loadUtterance(project, id)
  if (isFlagged !== undefined)
    setFact(project, `${isFlagged ? 'set' : 'remove'} flag in ${stem}`, id, 'isFlagged', isFlagged)
  if (note !== undefined) {
    const tidy = note.trim().normalize('NFC')
    setFact(project, `${tidy ? 'write' : 'remove'} note in ${stem}`, id, 'note', tidy)
  }
  if (text !== undefined) {
    const tidy = text.trim().replace(/\s+/g, ' ').normalize('NFC')
    const corrected = tidy === importedText(project, id) ? '' : tidy
    setFact(
      project,
      `${corrected ? 'correct' : 'restore'} transcript in ${stem}`,
      id,
      'transcript',
      corrected,
    )
  }
}
