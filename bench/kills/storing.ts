import Database from 'better-sqlite3'
import { deepStrictEqual, ok } from 'node:assert'
import { mkdirSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { PROJECT_SCHEMA } from '../../main/corpus/project-schema.ts'
import { isProject, PROJECT_FILE } from '../../main/corpus/project.ts'
import { openDatabase } from '../../main/files/database.ts'
import { copyOf, leftoversIn, oneOf, projectIn, soundStateIn, type Scenario } from './scenario.ts'
import { runVictim } from './victim.ts'

/** An import of `inputs` over a project that has some of them, with corrections. */
export function importing(start: string, inputs: string): Scenario {
  const args = ['import', 'project', inputs]
  const before = soundStateIn(start)
  return {
    start,
    args,
    async judge(folder, finished) {
      const [state, after] = [soundStateIn(folder), soundStateIn(finished)]
      deepStrictEqual(state.steps, before.steps, 'the log has changed')
      for (const [stem, whole] of after.utterances) {
        const allowed = [before.utterances.get(stem) ?? whole, before.utterances.get(stem)]
        oneOf(state.utterances.get(stem), allowed, `${stem} is in part, or has lost a correction`)
      }
      await runVictim(folder, { args })
      oneOf(soundStateIn(folder), [after], 'importing again did not finish the work')
      const stored = state.utterances.size - before.utterances.size
      return `with ${stored} of ${after.utterances.size - before.utterances.size} new utterances stored`
    },
  }
}

/** The format of the file as the kill left it, read in a copy, as reading would repair it. */
function versionIn(folder: string): number {
  const db = new Database(join(copyOf(projectIn(folder), join(folder, 'probe')), PROJECT_FILE))
  const version = db.pragma('user_version', { simple: true }) as number
  db.close()
  return version
}

/** The making of a project, by an import of one recording. */
export function creating(start: string, recording: string): Scenario {
  mkdirSync(start)
  return {
    start,
    args: ['import', 'project', recording],
    judge(folder, finished) {
      ok(isProject(projectIn(folder)), 'the kill came before the work')
      const version = versionIn(folder)
      const { utterances } = soundStateIn(folder)
      oneOf(utterances, [new Map(), soundStateIn(finished).utterances], 'the utterance is in part')
      return version === 0 ? 'before its tables were stored' : 'after its tables were stored'
    },
  }
}

/** The opening of a project in the format before this one, filled from the project in `current`. */
export function migrating(start: string, current: string): Scenario {
  const migrations = PROJECT_SCHEMA.migrations.slice(0, -1)
  mkdirSync(projectIn(start), { recursive: true })
  const db = openDatabase(join(projectIn(start), PROJECT_FILE), { ...PROJECT_SCHEMA, migrations })
  db.pragma('foreign_keys = OFF')
  db.prepare('ATTACH ? AS current').run(join(projectIn(current), PROJECT_FILE))
  const tables = db.prepare(`SELECT name FROM main.sqlite_schema WHERE type = 'table'`).pluck().all()
  for (const table of tables) {
    const columns = db
      .prepare(`SELECT group_concat(name) FROM pragma_table_info(?, 'main')`)
      .pluck()
      .get(table)
    db.exec(`INSERT OR REPLACE INTO main.${table} SELECT ${columns} FROM current.${table}`)
  }
  db.pragma('main.journal_mode = WAL')
  const contentOf = (of: Database.Database) =>
    ['tiers', 'steps', 'facts'].map((table) => of.prepare(`SELECT * FROM main.${table}`).all())
  const content = contentOf(db)
  db.close()

  return {
    start,
    args: ['info', 'project'],
    judge(folder) {
      const backups = () => readdirSync(projectIn(folder)).filter((name) => name.includes('.backup'))
      const [version, wasBackedUp] = [versionIn(folder), backups().length > 0]
      const wasBackingUp = leftoversIn(projectIn(folder)).length > 0
      oneOf(soundStateIn(folder), [soundStateIn(current)], 'the migration changed what the project holds')
      ok(backups().length > 0, 'there is no backup')
      for (const name of backups()) {
        const backup = new Database(join(projectIn(folder), name))
        oneOf(contentOf(backup), [content], `${name} is in part`)
        backup.close()
      }
      if (version > migrations.length) return 'after the migration was stored'
      return wasBackedUp
        ? 'between the backup and the migration'
        : `${wasBackingUp ? 'in' : 'before'} the backup`
    },
  }
}
