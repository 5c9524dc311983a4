import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, it } from 'vitest'
import { isInstalled } from './install.js'

const PACKAGES = {
  'node_modules/node': { version: '24.0.0' },
  'node_modules/vite': { version: '8.0.0', dev: true },
}
let root: string

const writeLock = (path: string, packages: object) =>
  writeFileSync(join(root, path), JSON.stringify({ packages }))

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'madi-install-'))
  for (const folder of ['node/bin', 'vite'])
    mkdirSync(join(root, 'node_modules', folder), { recursive: true })
  for (const name of ['node', 'node.exe']) writeFileSync(join(root, 'node_modules/node/bin', name), '')
  writeLock('package-lock.json', {
    '': {},
    ...PACKAGES,
    'node_modules/fsevents': { version: '2.0.0', optional: true },
  })
  writeLock('node_modules/.package-lock.json', PACKAGES)
})
afterEach(() => rmSync(root, { recursive: true }))

it("does not miss another platform's packages", () => {
  expect(isInstalled(root)).toBe(true)
})

it('notices a new version in the lock file', () => {
  writeLock('package-lock.json', { ...PACKAGES, 'node_modules/vite': { version: '8.0.1' } })
  expect(isInstalled(root)).toBe(false)
})

it.each(['node_modules', 'node_modules/.package-lock.json', 'node_modules/vite'])(
  'notices that %s is gone',
  (path) => {
    rmSync(join(root, path), { recursive: true })
    expect(isInstalled(root)).toBe(false)
  },
)

it('has a lock file that is tied to no registry', () => {
  expect(readFileSync(new URL('../package-lock.json', import.meta.url), 'utf8')).not.toContain('"resolved"')
})
