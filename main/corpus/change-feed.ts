// Tells which utterances have changed, so that what is worked out from all of them need not be
// worked out again. The feed is temporary: it is no part of the project's file.
import { randomUUID } from 'node:crypto'
import type { ChangeMark } from '../../common/api/corpus.ts'
import type { Project } from './project.ts'

const WATCHED = [
  ['utterances', 'INSERT', 'new.id'],
  ['utterances', 'UPDATE', 'new.id'],
  ['recordings', 'INSERT', 'new.utterance_id'],
  ['recordings', 'UPDATE', 'new.utterance_id'],
  ['facts', 'INSERT', 'new.utterance_id'],
  ['facts', 'DELETE', 'old.utterance_id'],
]
/** Beyond this many, reading everything is quicker than reading each. */
const MAX_SINGLE_READS = 2000

const feedIds = new WeakMap<Project, string>()

function startFeed(project: Project): string {
  project.run(
    'CREATE TEMP TABLE changed (tick INTEGER PRIMARY KEY AUTOINCREMENT, utterance_id INTEGER UNIQUE)',
  )
  for (const [table, event, id] of WATCHED) {
    project.run(`
      CREATE TEMP TRIGGER ${table}_${event} AFTER ${event} ON main.${table}
      BEGIN DELETE FROM changed WHERE utterance_id = ${id}; INSERT INTO changed VALUES (NULL, ${id}); END`)
  }
  const feedId = randomUUID()
  feedIds.set(project, feedId)
  return feedId
}

/** `ids` is null where everything must be read again, as after a write by another process. */
export function changesSince(
  project: Project,
  since: ChangeMark | null,
): { mark: ChangeMark; ids: number[] | null } {
  const feedId = feedIds.get(project) ?? startFeed(project)
  const { data_version: outsideWrites } = project.one<{ data_version: number }>('PRAGMA data_version')!
  const { tick } = project.one<{ tick: number }>('SELECT ifnull(max(tick), 0) AS tick FROM changed')!
  const mark = { epoch: `${feedId}/${outsideWrites}`, tick }
  if (since?.epoch !== mark.epoch) return { mark, ids: null }
  const changed = project.all<{ id: number }>(
    `SELECT utterance_id AS id FROM changed WHERE tick > ? LIMIT ${MAX_SINGLE_READS + 1}`,
    since.tick,
  )
  return { mark, ids: changed.length > MAX_SINGLE_READS ? null : changed.map(({ id }) => id) }
}
