import { isPause } from '../../common/phone-set.ts'
import type { Project } from './project.ts'

export function storeUntimedPhones(project: Project, utteranceId: number, labels: string[]): void {
  project.run('INSERT OR REPLACE INTO untimed_phones VALUES (?, ?)', utteranceId, JSON.stringify(labels))
}

/** The phones that came without times, for as long as the utterance has no others. */
export function waitingPhones(project: Project, utteranceId: number): string[] {
  const row = project.one<{ labels: string }>(
    'SELECT labels FROM untimed_phones JOIN utterances ON id = utterance_id WHERE id = ? AND phone_count = 0',
    utteranceId,
  )
  return row ? (JSON.parse(row.labels) as string[]) : []
}

/** Whether any string of phones marks a pause between its two ends. */
export function listsPauses(project: Project): boolean {
  return project
    .all<{ labels: string }>('SELECT labels FROM untimed_phones')
    .some(({ labels }) => (JSON.parse(labels) as string[]).slice(1, -1).some(isPause))
}
