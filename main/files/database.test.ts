import Database from 'better-sqlite3'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../corpus/test-support.ts'
import { openDatabase } from './database.ts'

const STEPS = [`CREATE TABLE notes (text); INSERT INTO notes VALUES ('kept')`, 'ALTER TABLE notes ADD author']
const schema = (migrations) => ({ noun: 'notebook', applicationId: 7, pageBytes: 4096, migrations })

function made(migrations) {
  const path = join(scratchFolder(), 'test.db')
  openDatabase(path, schema(migrations)).close()
  return path
}

function notesIn(path) {
  const db = new Database(path)
  const notes = db.prepare('SELECT * FROM notes').all()
  db.close()
  return notes
}

test('an older database is backed up, then migrated', () => {
  const path = made(STEPS.slice(0, 1))
  openDatabase(path, schema(STEPS)).close()
  expect(notesIn(path)).toEqual([{ text: 'kept', author: null }])
  expect(notesIn(`${path}.v1.backup`)).toEqual([{ text: 'kept' }])
})

test('a migration that fails changes nothing', () => {
  const path = made(STEPS.slice(0, 1))
  expect(() => openDatabase(path, schema([...STEPS, 'NONSENSE']))).toThrow(/syntax/)
  expect(notesIn(path)).toEqual([{ text: 'kept' }])
})

test("a newer database, or another program's, is refused untouched", () => {
  const path = made(STEPS)
  const bytes = readFileSync(path)
  expect(() => openDatabase(path, schema(STEPS.slice(0, 1)))).toThrow(/newer Madi/)
  expect(() => openDatabase(path, { ...schema(STEPS), applicationId: 8 })).toThrow(/not a Madi notebook/)
  expect(readFileSync(path).equals(bytes)).toBe(true)
})
