import Database from 'better-sqlite3'
import { existsSync, mkdirSync } from 'node:fs'
import { userInfo } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { UserError } from '../../common/errors.ts'
import { openDatabase } from '../files/database.ts'
import { systemCause } from '../files/explain.ts'
import { PROJECT_SCHEMA } from './project-schema.ts'

export const PROJECT_FILE = 'project.db'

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

/** An open project: its folder and its database. What it holds is the features' business. */
export class Project {
  readonly folder: string
  readonly #db: Database.Database
  readonly #statements = new Map<string, Database.Statement>()

  private constructor(folder: string, db: Database.Database) {
    this.folder = folder
    this.#db = db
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
      const db = openDatabase(path, PROJECT_SCHEMA)
      db.pragma('journal_mode = WAL')
      db.pragma('synchronous = FULL')
      return new Project(resolve(folder), db)
    } catch (error) {
      const cause = systemCause(error)
      throw cause ? new UserError(`Cannot open ${path}: ${cause}.`) : error
    }
  }

  get name(): string {
    return basename(this.folder)
  }

  /** Runs `read` on the project as it is now, whatever is edited meanwhile. */
  async withSnapshot<Result>(read: (snapshot: Project) => Promise<Result>): Promise<Result> {
    const db = new Database(join(this.folder, PROJECT_FILE), { readonly: true })
    try {
      db.exec('BEGIN; SELECT 1 FROM settings')
      return await read(new Project(this.folder, db))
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
    return this.#statement(sql).run(...values)
  }

  /** On disk when it returns, or not at all. */
  transaction<Result>(work: () => Result): Result {
    return this.#db.transaction(work).immediate()
  }

  close(): void {
    this.#db.close()
  }

  #statement(sql: string): Database.Statement {
    let statement = this.#statements.get(sql)
    if (!statement) this.#statements.set(sql, (statement = this.#db.prepare(sql)))
    return statement
  }
}
