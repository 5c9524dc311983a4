// What has been measured at cut points. The file may be gone, damaged or locked at any time, which only costs time.
import Database from 'better-sqlite3'
import { mkdirSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Project } from '../corpus/project.ts'
import { codeOf } from '../files/explain.ts'

/** Raise the number whenever `measurePoints` would give other bytes. */
export const POINT_CACHE_FILE = join('cache', 'cut-points-1.db')
const BUSY_MS = 100

function withCache(project: Project, use: (db: Database.Database) => void): void {
  const path = join(project.folder, POINT_CACHE_FILE)
  try {
    mkdirSync(dirname(path), { recursive: true })
    const db = new Database(path, { timeout: BUSY_MS })
    try {
      db.exec(
        'CREATE TABLE IF NOT EXISTS points (key TEXT PRIMARY KEY, sound BLOB NOT NULL) STRICT, WITHOUT ROWID',
      )
      db.transaction(use)(db)
    } finally {
      db.close()
    }
  } catch (error) {
    if (/^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error))) discard(path)
  }
}

function discard(path: string): void {
  try {
    rmSync(path)
  } catch {
    // On a read-only disk it stays, and is passed over each time.
  }
}

export function keptPoints(project: Project, keys: string[]): Map<string, Uint8Array> {
  const kept = new Map<string, Uint8Array>()
  if (keys.length === 0) return kept
  withCache(project, (db) => {
    const select = db.prepare<[string], Buffer>('SELECT sound FROM points WHERE key = ?').pluck()
    for (const key of keys) {
      const sound = select.get(key)
      if (sound) kept.set(key, sound)
    }
  })
  return kept
}

export function keepPoints(project: Project, measured: Map<string, Uint8Array>): void {
  if (measured.size === 0) return
  withCache(project, (db) => {
    const insert = db.prepare('INSERT OR REPLACE INTO points VALUES (?, ?)')
    for (const [key, sound] of measured) insert.run(key, sound)
  })
}
