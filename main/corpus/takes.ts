// A recorded utterance has one take that counts. Each of the others lies on a shelf with all the work done on it.
import type { Annotation } from '../../common/annotation.ts'
import type { Project } from './project.ts'
import { storedRecording, storeRecording, type Recording } from './recordings.ts'
import { loadUtterance, storeAnnotation, storeText } from './utterances.ts'

export interface ShelvedTake {
  recording: Recording
  text: string
  annotation: Annotation
  /** Rows of `facts`. */
  facts: { key: string; value: string }[]
}

/** From the number of one take to that of another. Being in the log, it keeps Undo on the labels that an edit was made to. */
export interface TakeChange {
  kind: 'take'
  id: number
  from: number
  to: number
}

const OF_TAKE = 'prompt_id = (SELECT id FROM prompts WHERE utterance_id = ?) AND number = ?'

/** Gives the utterance that take's sound, labels and facts. */
export function unshelveTake(project: Project, id: number, number: number): void {
  const { shelved } = project.one<{ shelved: string }>(
    `SELECT shelved FROM takes WHERE ${OF_TAKE}`,
    id,
    number,
  )!
  const { recording, text, annotation, facts } = JSON.parse(shelved) as ShelvedTake
  project.run(`UPDATE takes SET shelved = NULL WHERE ${OF_TAKE}`, id, number)
  storeRecording(project, id, recording)
  storeText(project, id, text)
  storeAnnotation(project, loadUtterance(project, id), annotation)
  project.run('DELETE FROM facts WHERE utterance_id = ?', id)
  for (const { key, value } of facts) project.run('INSERT INTO facts VALUES (?, ?, ?)', id, key, value)
  // They point into another sound.
  project.run('DELETE FROM review_entries WHERE utterance_id = ?', id)
}

export function switchTake(project: Project, { id, from, to }: TakeChange): void {
  const { text, annotation } = loadUtterance(project, id)
  const shelved: ShelvedTake = {
    recording: storedRecording(project, id).recording,
    text,
    annotation,
    facts: project.all('SELECT key, value FROM facts WHERE utterance_id = ?', id),
  }
  project.run(`UPDATE takes SET shelved = ? WHERE ${OF_TAKE}`, JSON.stringify(shelved), id, from)
  unshelveTake(project, id, to)
}
