import Database from 'better-sqlite3'
import { codeOf } from './explain.ts'

/**
 * Locks a file, which is made empty if it is not there. Gives nothing if it is held already. The
 * system frees the lock when its process dies, so a kill never leaves one standing.
 */
export function tryLock(path: string): Disposable | undefined {
  // Node has no call that locks a file, and SQLite has one for every platform.
  const db = new Database(path, { timeout: 0 })
  try {
    db.pragma('journal_mode = MEMORY')
    db.exec('BEGIN EXCLUSIVE')
  } catch (error) {
    // Any other fault is a file system without locks, where work must still be possible.
    if (codeOf(error) === 'SQLITE_BUSY') return void db.close()
  }
  return { [Symbol.dispose]: () => db.close() }
}
