import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterEach, beforeEach, expect, it } from 'vitest'
import { isBuildStale } from './build.js'

let root: string

function touch(path: string, seconds: number): void {
  mkdirSync(dirname(join(root, path)), { recursive: true })
  writeFileSync(join(root, path), '')
  utimesSync(join(root, path), seconds, seconds)
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'madi-build-'))
  for (const path of ['electron.vite.config.ts', 'main/cli/index.ts']) touch(path, 100)
  for (const path of ['out/main/cli.js', 'out/preload/index.cjs', 'out/renderer/index.html']) touch(path, 200)
})
afterEach(() => rmSync(root, { recursive: true }))

it('is stale after an edit to the source, but not to a test', () => {
  touch('main/cli/index.test.ts', 300)
  expect(isBuildStale(root)).toBe(false)
  touch('renderer/label/Tier.vue', 300)
  expect(isBuildStale(root)).toBe(true)
})

it('is stale when a build stopped half way', () => {
  rmSync(join(root, 'out/renderer'), { recursive: true })
  expect(isBuildStale(root)).toBe(true)
})

it('never builds an installed package', () => {
  rmSync(join(root, 'electron.vite.config.ts'))
  touch('resources/demo/README.md', 300)
  expect(isBuildStale(root)).toBe(false)
})
