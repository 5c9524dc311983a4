import type { TakeRef } from '../../common/api/record.ts'
import { UserError } from '../../common/errors.ts'
import { commitStep } from '../corpus/history.ts'
import type { Project } from '../corpus/project.ts'
import { storedRecording, type Recording } from '../corpus/recordings.ts'
import { unshelveTake, type ShelvedTake } from '../corpus/takes.ts'
import { createUtterance, findUtteranceId, utteranceExtent } from '../corpus/utterances.ts'
import { storedPrompt } from './prompts.ts'
import { stemOf } from './take-files.ts'

/** Null for the take that counts. */
function shelfOf(project: Project, { promptId, number }: TakeRef): ShelvedTake | null {
  const sql = 'SELECT shelved FROM takes WHERE prompt_id = ? AND number = ?'
  const row = project.one<{ shelved: string | null }>(sql, promptId, number)
  if (!row) throw new UserError(`Prompt ${promptId} has no take ${number}.`)
  return JSON.parse(row.shelved ?? 'null') as ShelvedTake | null
}

export function recordingOfTake(project: Project, take: TakeRef): Recording {
  return (
    shelfOf(project, take) ?? storedRecording(project, storedPrompt(project, take.promptId).utteranceId!)
  ).recording
}

/** An imported recording may have the name already. */
function freeStem(project: Project, promptId: number): string {
  let stem = stemOf(promptId)
  for (let count = 2; findUtteranceId(project, stem) !== undefined; count++)
    stem = `${stemOf(promptId)}_${count}`
  return stem
}

/** Makes it the take that counts. The first to count brings the prompt's utterance into the corpus. */
export function chooseTake(project: Project, { promptId, number }: TakeRef): void {
  project.transaction(() => {
    const shelved = shelfOf(project, { promptId, number })
    if (!shelved) return
    const { utteranceId } = storedPrompt(project, promptId)
    if (utteranceId === null) {
      const { sampleRate, sampleCount } = shelved.annotation
      const id = createUtterance(project, freeStem(project, promptId), sampleRate, sampleCount)
      project.run('UPDATE prompts SET utterance_id = ?, is_skipped = 0 WHERE id = ?', id, promptId)
      return unshelveTake(project, id, number)
    }
    const sql = 'SELECT number FROM takes WHERE prompt_id = ? AND shelved IS NULL'
    const from = project.one<{ number: number }>(sql, promptId)!.number
    const name = `change take in ${utteranceExtent(project, utteranceId).stem}`
    commitStep(project, name, [{ kind: 'take', id: utteranceId, from, to: number }])
  })
}
