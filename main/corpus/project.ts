import Database from 'better-sqlite3'
import { accessSync, constants, existsSync, mkdirSync, statSync } from 'node:fs'
import { userInfo } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { ClosedError, UserError } from '../../common/errors.ts'
import { sum } from '../../common/numbers.ts'
import { checkVersion, openDatabase } from '../files/database.ts'
import { codeOf, isDiskRefusal, systemCause } from '../files/explain.ts'
import { tryLock } from '../files/lock.ts'
import { settleAbandoned } from '../files/staging.ts'
import { PROJECT_SCHEMA } from './project-schema.ts'
import { openReadOnlyCopy } from './read-only-copy.ts'
import { currentWindow } from './window.ts'

export const PROJECT_FILE = 'project.db'
const IMPORT_LOCK = '.import-lock'

export const isProject = (folder: string): boolean => existsSync(join(folder, PROJECT_FILE))

/** Whose name goes on the edits made here. */
export function currentAuthor(): string {
  try {
    return process.env.MADI_AUTHOR || userInfo().username
  } catch {
    // A container's user may have no name.
    return 'unknown'
  }
}

interface Opened {
  db: Database.Database
  readOnlyReason?: string
  afterClosing?: () => void
  fileId?: bigint
}

/** Windows lets nobody move an open database, and its network drives do not keep these numbers. */
const fileIdOf = (path: string) =>
  process.platform !== 'win32' && existsSync(path) ? statSync(path, { bigint: true }).ino : undefined

function openForWriting(folder: string): Opened {
  const path = join(folder, PROJECT_FILE)
  // SQLite would open what it cannot write, and say so only at the first edit.
  for (const needed of [folder, path].filter(existsSync)) accessSync(needed, constants.W_OK)
  const db = openDatabase(path, PROJECT_SCHEMA)
  try {
    db.pragma('journal_mode = WAL')
    db.pragma('synchronous = FULL')
    settleAbandoned(folder)
    return { db, fileId: fileIdOf(path) }
  } catch (error) {
    db.close()
    throw error
  }
}

function openAsAllowed(folder: string): Opened {
  const isNew = !isProject(folder)
  try {
    return openForWriting(folder)
  } catch (error) {
    // A busy file is being written, so a copy of it would be out of date at once.
    if (isNew || !isDiskRefusal(error) || codeOf(error).startsWith('SQLITE_BUSY')) throw error
    const readOnlyReason = `Nothing can be stored in ${folder}: ${systemCause(error)}. Then open the project again.`
    return { ...openReadOnlyCopy(join(folder, PROJECT_FILE), readOnlyReason), readOnlyReason }
  }
}

/** An open project: its folder and its database. What it holds is the features' business. */
export class Project {
  readonly folder: string
  /** Why nothing can be stored in it, if so. */
  readonly readOnlyReason?: string
  readonly #db: Database.Database
  readonly #afterClosing?: () => void
  readonly #fileId?: bigint
  readonly #writesByWindow = new Map<string | null, number>()
  readonly #openingId = crypto.randomUUID()
  readonly #statements = new Map<string, Database.Statement>()

  private constructor(folder: string, { db, readOnlyReason, afterClosing, fileId }: Opened) {
    this.folder = folder
    this.readOnlyReason = readOnlyReason
    this.#db = db
    this.#afterClosing = afterClosing
    this.#fileId = fileId
  }

  static open(folder: string): Project {
    if (isProject(folder)) return Project.openOrCreate(folder)
    throw new UserError(
      `${resolve(folder)} is not a Madi project: it has no ${PROJECT_FILE}. Make one with New, or with "madi import".`,
    )
  }

  static openOrCreate(folder: string): Project {
    mkdirSync(folder, { recursive: true })
    const path = resolve(folder, PROJECT_FILE)
    try {
      return new Project(resolve(folder), openAsAllowed(resolve(folder)))
    } catch (error) {
      const cause = systemCause(error)
      throw cause ? new UserError(`Cannot open ${path}: ${cause}.`) : error
    }
  }

  get name(): string {
    return basename(this.folder)
  }

  /** SQLite would go on storing edits in a file that has been deleted, or moved to another disk. */
  get hasMoved(): boolean {
    return this.#fileId !== undefined && this.#fileId !== fileIdOf(this.#db.name)
  }

  refuseIfMoved(): void {
    if (!this.hasMoved) return
    throw new ClosedError(
      'The project has been moved, replaced or deleted while it was open. Put it back and open it again, or open it where it is now.',
    )
  }

  /** Runs `read` on the project as it is now, whatever is edited meanwhile. */
  async withSnapshot<Result>(read: (snapshot: Project) => Promise<Result>): Promise<Result> {
    this.refuseIfMoved()
    const db = new Database(this.#db.name, { readonly: true })
    try {
      db.exec('BEGIN; SELECT 1 FROM settings')
      return await read(new Project(this.folder, { db }))
    } finally {
      db.close()
    }
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#statement(sql).all(...values) as Row[]
  }

  one<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.#statement(sql).get(...values) as Row | undefined
  }

  run(sql: string, ...values: unknown[]): Database.RunResult {
    const result = this.#statement(sql).run(...values)
    const window = currentWindow()
    this.#writesByWindow.set(window, (this.#writesByWindow.get(window) ?? 0) + result.changes)
    return result
  }

  /** Changes whenever anybody but the current window has written, in this process or another. */
  outsideMark(): string {
    const others = [...this.#writesByWindow].filter(([window]) => window !== currentWindow())
    const { data_version: processes } = this.one<{ data_version: number }>('PRAGMA data_version')!
    return `${this.#openingId}/${processes}/${sum(others.map(([, writes]) => writes))}`
  }

  /** For long work, which should not find out at its end. */
  refuseIfReadOnly(): void {
    if (this.readOnlyReason) throw new UserError(this.readOnlyReason)
  }

  /** Keeps out the imports of other processes, until it is disposed of. */
  lockForImport(): Disposable {
    this.refuseIfReadOnly()
    const lock = tryLock(join(this.folder, IMPORT_LOCK))
    if (lock) return lock
    throw new UserError(`Another import into ${this.folder} is running. Wait for it, then import again.`)
  }

  /** On disk when it returns, or not at all. */
  transaction<Result>(work: () => Result): Result {
    if (!this.#db.inTransaction) this.refuseIfMoved()
    return this.#db
      .transaction(() => {
        // A newer Madi may have migrated the file since it was opened here.
        const { user_version: version } = this.one<{ user_version: number }>('PRAGMA user_version')!
        checkVersion(version, this.#db.name, PROJECT_SCHEMA)
        return work()
      })
      .immediate()
  }

  close(): void {
    this.#db.close()
    this.#afterClosing?.()
  }

  #statement(sql: string): Database.Statement {
    let statement = this.#statements.get(sql)
    if (!statement) this.#statements.set(sql, (statement = this.#db.prepare(sql)))
    return statement
  }
}
