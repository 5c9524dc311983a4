import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { scratchFolder } from '../corpus/test-support.ts'
import { readPreferences, storePreferences } from './preferences.ts'

function written(text: string): string {
  const home = scratchFolder()
  vi.stubEnv('MADI_HOME', home)
  onTestFinished(() => void vi.unstubAllEnvs())
  const path = join(home, 'preferences.json')
  writeFileSync(path, text)
  return path
}

test('a file that an editor has saved with a byte order mark is read', () => {
  written('\uFEFF{"theme": "dark"}')
  expect(readPreferences()).toEqual({ theme: 'dark' })
})

test('a damaged file is set aside, so that a stray comma does not cost a user their keys', () => {
  const damaged = '{"keys.praat": {"edit.undo": ["U"]},}'
  const path = written(damaged)
  storePreferences({ theme: 'dark' })
  storePreferences({ language: 'ko' })
  expect(readPreferences()).toEqual({ theme: 'dark', language: 'ko' })
  expect(readFileSync(`${path}.damaged`, 'utf8')).toBe(damaged)
})
