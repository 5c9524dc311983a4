// What listeners hear and answer. A page knows a trial by its position alone.
import type { Sitting } from '../../common/api/listening-test.ts'
import { UserError } from '../../common/errors.ts'
import { PREFERS, SCORES } from '../../common/listening-test.ts'
import type { Project } from '../corpus/project.ts'
import { orderTrials, type Trial } from './order.ts'
import { loadTest, stimulusBase64 } from './tests.ts'

export interface StoredTrial extends Trial {
  testId: number
  listener: number
  position: number
  answer: number | null
  answeredAt: string | null
}

export type Answered = StoredTrial & { answer: number; answeredAt: string }

function trialsWhere(project: Project, condition: string, ...values: number[]): StoredTrial[] {
  return project
    .all<Omit<StoredTrial, 'voices'> & { voices: string }>(
      `SELECT test_id AS testId, id AS listener, position, sentence, voices, answer, answered_at AS answeredAt
       FROM listeners JOIN listening_trials ON listener_id = id WHERE ${condition} ORDER BY id, position`,
      ...values,
    )
    .map((row) => ({ ...row, voices: JSON.parse(row.voices) as number[] }))
}

const trialsOf = (project: Project, listenerId: number) => trialsWhere(project, 'id = ?', listenerId)

export const answersOf = (project: Project, testId: number): Answered[] =>
  trialsWhere(project, 'test_id = ? AND answer IS NOT NULL', testId) as Answered[]

function trialAt(project: Project, listenerId: number, position: number): StoredTrial {
  const [trial] = trialsWhere(project, 'id = ? AND position = ?', listenerId, position)
  if (!trial) throw new UserError('This listener is no longer in the test, or the test has been deleted.')
  return trial
}

/** A name is the same in any case and spacing. */
export function joinTest(project: Project, testId: number, typedName: string): Sitting {
  const name = typedName.normalize('NFC').trim().replaceAll(/\s+/g, ' ')
  return project.transaction(() => {
    const { kind, voices, sentences, listeners } = loadTest(project, testId)

    function enrol(): number {
      const mirrored = listeners.length % 2 === 1 ? trialsOf(project, listeners.at(-1)!.id) : []
      const added = project.run('INSERT INTO listeners (test_id, name) VALUES (?, ?)', testId, name)
      const id = Number(added.lastInsertRowid)
      for (const [position, trial] of orderTrials(
        kind,
        voices.length,
        sentences.length,
        mirrored,
      ).entries()) {
        project.run(
          'INSERT INTO listening_trials (listener_id, position, sentence, voices) VALUES (?, ?, ?, ?)',
          id,
          position,
          trial.sentence,
          JSON.stringify(trial.voices),
        )
      }
      return id
    }

    const known = listeners.find((listener) => listener.name.toLowerCase() === name.toLowerCase())
    const listenerId = known?.id ?? enrol()
    const answers = trialsOf(project, listenerId).map(({ answer }) => answer)
    return { listenerId, name: known?.name ?? name, kind, answers }
  })
}

export function removeListener(project: Project, listenerId: number): void {
  project.transaction(() => project.run('DELETE FROM listeners WHERE id = ?', listenerId))
}

export function trialWavsBase64(project: Project, listenerId: number, position: number): string[] {
  const { testId, voices, sentence } = trialAt(project, listenerId, position)
  return voices.map((voice) => stimulusBase64(project, testId, voice, sentence))
}

/** It replaces an earlier answer to the same trial. */
export function answerTrial(project: Project, listenerId: number, position: number, answer: number): void {
  project.transaction(() => {
    const isPair = trialAt(project, listenerId, position).voices.length > 1
    const allowed: readonly number[] = isPair ? Object.values(PREFERS) : SCORES
    if (!allowed.includes(answer)) throw new UserError(`The answer must be one of ${allowed.join(', ')}.`)
    project.run(
      'UPDATE listening_trials SET answer = ?, answered_at = ? WHERE listener_id = ? AND position = ?',
      answer,
      new Date().toISOString(),
      listenerId,
      position,
    )
  })
}
