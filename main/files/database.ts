import Database from 'better-sqlite3'
import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs'
import { UserError } from '../../common/errors.ts'
import { replaceFile } from './staging.ts'

export interface Schema {
  /** What the file is, for messages. */
  noun: string
  /** Tells our files from other SQLite databases. */
  applicationId: number
  pageBytes: number
  /** SQL that takes version n to n + 1. A released step is never changed. */
  migrations: string[]
  /** It has no log, so only their locks on the file itself keep a writer from its readers. */
  readersLockFile?: boolean
}

/** A database that can be read: a project, or a voice. */
export interface Queries {
  all<Row>(sql: string, ...values: unknown[]): Row[]
  one<Row>(sql: string, ...values: unknown[]): Row | undefined
}

/** Opens or creates a database and brings it to the current version, after a backup. */
export function openDatabase(path: string, schema: Schema): Database.Database {
  refuseNewer(path, schema)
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

/** Opens a database that is only to be read. It is written only if it must be migrated. */
export function openToRead(path: string, schema: Schema): Database.Database {
  refuseNewer(path, schema)
  // A handle that may write can roll back what a killed writer left. SQLite opens a read-only file all the same.
  const db = new Database(path, { fileMustExist: true })
  try {
    const version = checkedVersion(db, path, schema)
    if (version === 0) throw new UserError(`${path} is not a Madi ${schema.noun}.`)
    if (version < schema.migrations.length) migrate(db, path, schema, version)
    return db
  } catch (error) {
    db.close()
    throw error
  }
}

const HEADER = { bytes: 100, versionAt: 60, applicationIdAt: 68 }

interface Marks {
  applicationId: number
  version: number
}

/** Throws if a newer Madi wrote the file. Opening it for writing would change it, by folding in its log. */
export function refuseNewer(path: string, schema: Schema): void {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return
  if (!existsSync(`${path}-wal`)) {
    const marks = schema.readersLockFile ? marksBySqlite(path) : marksInHeader(path)
    if (marks?.applicationId === schema.applicationId) checkVersion(marks.version, path, schema)
    return
  }
  const db = new Database(path, { readonly: true })
  try {
    checkedVersion(db, path, schema)
  } finally {
    db.close()
  }
}

/** Only for a file that is not open in this process: closing any descriptor of it drops SQLite's locks. */
function marksInHeader(path: string): Marks {
  const [header, descriptor] = [Buffer.alloc(HEADER.bytes), openSync(path, 'r')]
  try {
    readSync(descriptor, header)
    return {
      applicationId: header.readInt32BE(HEADER.applicationIdAt),
      version: header.readInt32BE(HEADER.versionAt),
    }
  } finally {
    closeSync(descriptor)
  }
}

/** Nothing for a file that SQLite cannot read. Whoever opens it next names the cause. */
function marksBySqlite(path: string): Marks | undefined {
  let db: Database.Database | undefined
  try {
    db = new Database(path, { readonly: true })
    return db
      .prepare<[], Marks>(
        'SELECT application_id AS applicationId, user_version AS version FROM pragma_application_id, pragma_user_version',
      )
      .get()
  } catch (error) {
    if (error instanceof Database.SqliteError) return undefined
    throw error
  } finally {
    db?.close()
  }
}

function checkedVersion(db: Database.Database, path: string, schema: Schema): number {
  const version = db.pragma('user_version', { simple: true }) as number
  const isEmpty = db.prepare('SELECT 1 FROM sqlite_schema').get() === undefined
  if (!isEmpty && db.pragma('application_id', { simple: true }) !== schema.applicationId) {
    throw new UserError(`${path} is not a Madi ${schema.noun}.`)
  }
  checkVersion(version, path, schema)
  return version
}

export function checkVersion(version: number, path: string, schema: Schema): void {
  if (version > schema.migrations.length) {
    throw new UserError(
      `${path} was written by a newer Madi (format ${version}; this one reads up to ${schema.migrations.length}). It has not been touched. Update Madi to open it.`,
    )
  }
}

function migrate(db: Database.Database, path: string, schema: Schema, version: number): void {
  if (version === 0) {
    db.pragma(`page_size = ${schema.pageBytes}`)
  } else {
    let backup = `${path}.v${version}.backup`
    for (let copy = 2; existsSync(backup); copy++) backup = `${path}.v${version}.backup${copy}`
    replaceFile(backup, (aside) => db.prepare('VACUUM INTO ?').run(aside))
  }
  db.transaction(() => {
    // Another process may have been quicker.
    for (const step of schema.migrations.slice(checkedVersion(db, path, schema))) db.exec(step)
    db.pragma(`application_id = ${schema.applicationId}`)
    db.pragma(`user_version = ${schema.migrations.length}`)
  }).immediate()
}
