// A project's listening tests, with their stimuli.
import type { ListeningTest } from '../../common/api/listening-test.ts'
import { UserError } from '../../common/errors.ts'
import { trialCount } from '../../common/listening-test.ts'
import { sum } from '../../common/numbers.ts'
import type { Project } from '../corpus/project.ts'

export interface Stimulus {
  voice: number
  sentence: number
  wav: Uint8Array
  seconds: number
}

type Description = Pick<ListeningTest, 'name' | 'kind' | 'voices' | 'sentences' | 'warnings'>

export function loadTest(project: Project, id: number): ListeningTest {
  const row = project.one<{ description: string }>('SELECT description FROM listening_tests WHERE id = ?', id)
  if (!row) throw new UserError('That listening test has been deleted.')
  const test = JSON.parse(row.description) as Description & Pick<ListeningTest, 'madeAt' | 'seconds'>
  return {
    id,
    ...test,
    trials: trialCount(test.kind, test.voices.length, test.sentences.length),
    listeners: project.all(
      `SELECT id, name, count(answer) AS answered FROM listeners JOIN listening_trials ON listener_id = id
       WHERE test_id = ? GROUP BY id ORDER BY id`,
      id,
    ),
  }
}

export const listTests = (project: Project): ListeningTest[] =>
  project
    .all<{ id: number }>('SELECT id FROM listening_tests ORDER BY id DESC')
    .map(({ id }) => loadTest(project, id))

export function storeTest(project: Project, description: Description, stimuli: Stimulus[]): ListeningTest {
  const made = { madeAt: new Date().toISOString(), seconds: sum(stimuli.map(({ seconds }) => seconds)) }
  return project.transaction(() => {
    const { lastInsertRowid: id } = project.run(
      'INSERT INTO listening_tests (description) VALUES (?)',
      JSON.stringify({ ...description, ...made }),
    )
    for (const { voice, sentence, wav } of stimuli)
      project.run('INSERT INTO listening_stimuli VALUES (?, ?, ?, ?)', id, voice, sentence, wav)
    return loadTest(project, Number(id))
  })
}

/** Its stimuli, listeners and answers go with it. */
export function deleteTest(project: Project, id: number): void {
  project.transaction(() => project.run('DELETE FROM listening_tests WHERE id = ?', id))
}

export function stimulusBase64(project: Project, testId: number, voice: number, sentence: number): string {
  const row = project.one<{ wav: Buffer }>(
    'SELECT wav FROM listening_stimuli WHERE test_id = ? AND voice = ? AND sentence = ?',
    testId,
    voice,
    sentence,
  )
  if (!row) throw new UserError('The listening test has no such sentence.')
  return row.wav.toString('base64')
}
