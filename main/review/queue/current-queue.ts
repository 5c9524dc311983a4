// The stored queue with each entry's outcome. It is kept in memory, and only the utterances whose
// revision has changed are read again, so asking after every key is cheap.
import type { LastCheck, QueueEntry } from '../../../common/api/review.ts'
import { outcomeOf, suspicionAt } from '../../../common/review-outcome.ts'
import type { Project } from '../../corpus/project.ts'
import { readSetting } from '../../corpus/settings.ts'
import { loadUtterance } from '../../corpus/utterances.ts'
import { handworkOf } from './handwork.ts'

export interface Entry extends Omit<QueueEntry, 'learnt'> {
  /** The classes of its two phones. */
  join: string
  /** The step of the log that settled it, or 0. */
  stepId: number
}

/** What is stored of an entry. */
export type Finding = Omit<Entry, 'id' | 'utteranceId' | 'sampleRate' | 'outcome' | 'stepId'>

export interface Queue {
  check: LastCheck
  /** By id. Those of one check come in the order of its ranking. */
  entries: Map<number, Entry>
  byUtterance: Map<number, Entry[]>
  /** Those that the outcomes were read from. */
  revisions: Map<number, number>
}

const queues = new WeakMap<Project, Queue>()

export const labelledCount = (project: Project): number =>
  project.one<{ count: number }>('SELECT count(*) AS count FROM utterances WHERE phone_count > 0')!.count

function readQueue(project: Project, check: LastCheck): Queue {
  const entries = project
    .all<{ id: number; utteranceId: number; sample: number; finding: string }>(
      'SELECT id, utterance_id AS utteranceId, sample, finding FROM review_entries ORDER BY id',
    )
    .map(({ id, utteranceId, sample, finding }): Entry => {
      const { left, right, beforeSample, afterSample, score, reasons, modelSample, join } = JSON.parse(
        finding,
      ) as Finding
      // Spelt out, all entries have one shape, which keeps the passes over them quick.
      return {
        id,
        utteranceId,
        sample,
        left,
        right,
        beforeSample,
        afterSample,
        score,
        reasons,
        modelSample,
        join,
        sampleRate: 0,
        outcome: { state: 'open' },
        stepId: 0,
      }
    })
  return {
    check,
    entries: new Map(entries.map((entry) => [entry.id, entry])),
    byUtterance: Map.groupBy(entries, ({ utteranceId }) => utteranceId),
    revisions: new Map(),
  }
}

function readOutcomes(project: Project, id: number, entries: Entry[]): void {
  const { annotation } = loadUtterance(project, id)
  const handwork = annotation.status === 'automatic' ? undefined : handworkOf(project, id)
  for (const entry of entries) {
    const work = handwork?.boundaries.get(entry.sample)
    let outcome = outcomeOf(entry, annotation)
    if (outcome.state === 'relabelled' && !handwork?.hasRenamed(entry))
      outcome = outcomeOf(suspicionAt(annotation, entry.sample)!, annotation)
    // Once an alignment has moved its neighbours, only the log knows that a person deleted it.
    entry.outcome = outcome.state === 'lapsed' && work?.isDeleted ? { state: 'deleted' } : outcome
    entry.stepId = work?.stepId ?? 0
    entry.sampleRate = annotation.sampleRate
  }
}

/** Undefined until the corpus has been checked. */
export function currentQueue(project: Project): Queue | undefined {
  const check = readSetting(project, 'lastCheck')
  if (!check) return undefined
  let queue = queues.get(project)
  if (queue?.check.id !== check.id) queues.set(project, (queue = readQueue(project, check)))
  for (const { id, revision } of project.all<{ id: number; revision: number }>(
    'SELECT id, revision FROM utterances',
  )) {
    const entries = queue.byUtterance.get(id)
    if (!entries || queue.revisions.get(id) === revision) continue
    readOutcomes(project, id, entries)
    queue.revisions.set(id, revision)
  }
  return queue
}
