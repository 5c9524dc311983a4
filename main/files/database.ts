import Database from 'better-sqlite3'
import { existsSync } from 'node:fs'
import { UserError } from '../../common/errors.ts'

export interface Schema {
  /** What the file is, for messages. */
  noun: string
  /** Tells our files from other SQLite databases. */
  applicationId: number
  pageBytes: number
  /** SQL that takes version n to n + 1. A released step is never changed. */
  migrations: string[]
}

/** Opens or creates a database and brings it to the current version, after a backup. */
export function openDatabase(path: string, schema: Schema): Database.Database {
  const db = new Database(path)
  try {
    const version = checkedVersion(db, path, schema)
    if (version < schema.migrations.length) migrate(db, path, schema, version)
    return db
  } catch (error) {
    db.close()
    throw error
  }
}

function checkedVersion(db: Database.Database, path: string, schema: Schema): number {
  const version = db.pragma('user_version', { simple: true }) as number
  const isEmpty = db.prepare('SELECT 1 FROM sqlite_schema').get() === undefined
  if (!isEmpty && db.pragma('application_id', { simple: true }) !== schema.applicationId) {
    throw new UserError(`${path} is not a Madi ${schema.noun}.`)
  }
  if (version > schema.migrations.length) {
    throw new UserError(
      `${path} was written by a newer Madi (format ${version}; this one reads up to ` +
        `${schema.migrations.length}). It has not been touched. Update Madi to open it.`,
    )
  }
  return version
}

function migrate(db: Database.Database, path: string, schema: Schema, version: number): void {
  if (version === 0) {
    db.pragma(`page_size = ${schema.pageBytes}`)
  } else {
    let backup = `${path}.v${version}.backup`
    for (let copy = 2; existsSync(backup); copy++) backup = `${path}.v${version}.backup${copy}`
    db.prepare('VACUUM INTO ?').run(backup)
  }
  db.transaction(() => {
    for (const step of schema.migrations.slice(version)) db.exec(step)
    db.pragma(`application_id = ${schema.applicationId}`)
    db.pragma(`user_version = ${schema.migrations.length}`)
  }).immediate()
}
