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

const feedIds = new WeakMap<Project, string>()

// A tick is the connection's count of writes, which no rollback takes back.
function startFeeds(project: Project): void {
  for (const [feed, writes] of Object.entries(FEEDS)) {
    const changed = `changed_${feed}`
    project.run(`CREATE TEMP TABLE ${changed} (id INTEGER PRIMARY KEY, tick INTEGER)`)
    project.run(`CREATE INDEX ${changed}_by_tick ON ${changed} (tick)`)
    for (const [table, event, id] of writes) {
      project.run(`
        CREATE TEMP TRIGGER ${changed}_${table}_${event} AFTER ${event} ON main.${table} BEGIN
          DELETE FROM ${changed} WHERE id = ${id};
          INSERT INTO ${changed} VALUES (${id}, total_changes() + 1);
        END`)
    }
  }
  feedIds.set(project, randomUUID())
}

/** `ids` is null where everything must be read again, as after a write by another process. */
export function changesSince(
  project: Project,
  feed: keyof typeof FEEDS,
  since: ChangeMark | null,
): { mark: ChangeMark; ids: number[] | null } {
  const changed = `changed_${feed}`
  // Feeds that were started inside a transaction go if it is rolled back.
  if (!project.one('SELECT 1 FROM temp.sqlite_schema WHERE name = ?', changed)) startFeeds(project)
  const { data_version: outsideWrites } = project.one<{ data_version: number }>('PRAGMA data_version')!
  const { tick } = project.one<{ tick: number }>(`SELECT ifnull(max(tick), 0) AS tick FROM ${changed}`)!
  const mark = { epoch: `${feedIds.get(project)}/${outsideWrites}`, tick }
  if (since?.epoch !== mark.epoch || since.tick > tick) return { mark, ids: null }
  const rows = project.all<{ id: number }>(
    `SELECT id FROM ${changed} WHERE tick > ? LIMIT ${MAX_SINGLE_READS + 1}`,
    since.tick,
  )
  return { mark, ids: rows.length > MAX_SINGLE_READS ? null : rows.map(({ id }) => id) }
}
