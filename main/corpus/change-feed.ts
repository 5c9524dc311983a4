// Tells which utterances have changed, so that what is worked out from all of them need not be
// worked out again. The feed is temporary: it is no part of the project's file.
import { randomUUID } from 'node:crypto'
import type { ChangeMark } from '../../common/api/corpus.ts'
import type { Project } from './project.ts'

/** The writes that each feed follows, and where each names its utterance. */
const FEEDS = {
  rows: [
    ['utterances', 'INSERT', 'new.id'],
    ['utterances', 'UPDATE', 'new.id'],
    ['recordings', 'INSERT', 'new.utterance_id'],
    ['facts', 'INSERT', 'new.utterance_id'],
    ['facts', 'DELETE', 'old.utterance_id'],
  ],
  pauses: [
    ['breaks', 'INSERT', 'new.utterance_id'],
    ['breaks', 'DELETE', 'old.utterance_id'],
  ],
}
/** Beyond this many, reading everything is quicker than reading each. */
const MAX_SINGLE_READS = 2000

const connectionIds = new WeakMap<Project, string>()

function startFeeds(project: Project): string {
  for (const [feed, writes] of Object.entries(FEEDS)) {
    const changed = `changed_${feed}`
    project.run(`CREATE TEMP TABLE ${changed} (tick INTEGER PRIMARY KEY AUTOINCREMENT, id INTEGER UNIQUE)`)
    for (const [table, event, id] of writes) {
      project.run(`
        CREATE TEMP TRIGGER ${changed}_${table}_${event} AFTER ${event} ON main.${table}
        BEGIN DELETE FROM ${changed} WHERE id = ${id}; INSERT INTO ${changed} VALUES (NULL, ${id}); END`)
    }
  }
  const connectionId = randomUUID()
  connectionIds.set(project, connectionId)
  return connectionId
}

/**
 * `ids` is null where everything must be read again, as after a write by another process.
 * Call it outside any write, since a rollback would take the feed back with it.
 */
export function changesSince(
  project: Project,
  feed: keyof typeof FEEDS,
  since: ChangeMark | null,
): { mark: ChangeMark; ids: number[] | null } {
  const connectionId = connectionIds.get(project) ?? startFeeds(project)
  const { data_version: outsideWrites } = project.one<{ data_version: number }>('PRAGMA data_version')!
  const { tick } = project.one<{ tick: number }>(`SELECT ifnull(max(tick), 0) AS tick FROM changed_${feed}`)!
  const mark = { epoch: `${connectionId}/${outsideWrites}`, tick }
  if (since?.epoch !== mark.epoch) return { mark, ids: null }
  const changed = project.all<{ id: number }>(
    `SELECT id FROM changed_${feed} WHERE tick > ? LIMIT ${MAX_SINGLE_READS + 1}`,
    since.tick,
  )
  return { mark, ids: changed.length > MAX_SINGLE_READS ? null : changed.map(({ id }) => id) }
}
