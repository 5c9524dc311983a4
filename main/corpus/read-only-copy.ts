// Even to read a database in WAL mode, SQLite must write beside it. So a project on a full or
// read-only disk is read from a private copy, which also lets an older format be migrated.
import type Database from 'better-sqlite3'
import { chmodSync, copyFileSync, existsSync, mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { UserError } from '../../common/errors.ts'
import { openDatabase } from '../files/database.ts'
import { PROJECT_SCHEMA } from './project-schema.ts'

/** Every change of a person's or an import's touches one of these. A search still fills its own table. */
const GUARDED_TABLES = ['steps', 'utterances', 'recordings', 'tiers', 'facts', 'sources']
const SUFFIXES = ['', '-wal']

function copyWhole(path: string, copy: string): void {
  const changedAt = () => statSync(path).mtimeMs
  const before = changedAt()
  for (const suffix of SUFFIXES.filter((suffix) => existsSync(path + suffix))) {
    copyFileSync(path + suffix, copy + suffix)
    chmodSync(copy + suffix, 0o600)
  }
  if (changedAt() !== before) throw new UserError(`${path} is being written by another user. Try again.`)
}

function refuseWrites(db: Database.Database, reason: string): void {
  db.function('refuse', () => {
    throw new UserError(reason)
  })
  for (const table of GUARDED_TABLES) {
    for (const event of ['INSERT', 'UPDATE', 'DELETE'])
      db.exec(
        `CREATE TEMP TRIGGER no_${event}_${table} BEFORE ${event} ON main.${table} BEGIN SELECT refuse(); END`,
      )
  }
}

/** Any write to it is refused with `reason`. */
export function openReadOnlyCopy(
  path: string,
  reason: string,
): { db: Database.Database; afterClosing(): void } {
  const folder = mkdtempSync(join(tmpdir(), 'madi-read-only-'))
  const copy = join(folder, basename(path))
  const afterClosing = () => rmSync(folder, { recursive: true, force: true })
  try {
    copyWhole(path, copy)
    const db = openDatabase(copy, PROJECT_SCHEMA)
    db.pragma('journal_mode = WAL')
    refuseWrites(db, reason)
    return { db, afterClosing }
  } catch (error) {
    afterClosing()
    throw error instanceof UserError ? new UserError(error.message.replace(copy, () => path)) : error
  }
}
