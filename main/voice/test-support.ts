import Database from 'better-sqlite3'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { digestOf, digestOfBytes } from '../files/digest.ts'
import { filesUnder } from '../files/write-aside.ts'

/** A digest of each file of a voice and of each table of its `units.db`, whatever pages the rows lie on. */
export function contentOfVoice(folder: string): Record<string, string> {
  const content: Record<string, string> = {}
  const db = new Database(join(folder, 'units.db'), { fileMustExist: true })
  try {
    content.faults = JSON.stringify([db.pragma('integrity_check'), db.pragma('foreign_key_check')])
    const tables = db.prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all()
    for (const table of tables) {
      const rows = db.prepare(`SELECT * FROM ${table} ORDER BY 1, 2`).raw().all() as unknown[][]
      content[table] = digestOf(
        rows.map((row) => row.map((cell) => (Buffer.isBuffer(cell) ? digestOfBytes(cell) : cell))),
      )
    }
  } finally {
    db.close()
  }
  for (const file of filesUnder(folder).filter((name) => !/^(units\.db|\.madi-writing)/.test(name))) {
    const bytes = readFileSync(join(folder, file))
    content[file] =
      file === 'report.json'
        ? digestOf({ ...JSON.parse(String(bytes)), unitsDbBytes: 0 })
        : digestOfBytes(bytes)
  }
  return content
}
