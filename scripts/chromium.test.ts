import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, afterEach, expect, it, vi } from 'vitest'
import { findChromium } from './chromium.js'

const folder = mkdtempSync(join(tmpdir(), 'madi-chromium-'))
afterEach(() => vi.unstubAllEnvs())
afterAll(() => rmSync(folder, { recursive: true }))

function program(name: string, exitCode: number): string {
  writeFileSync(join(folder, name), `#!/bin/sh\nexit ${exitCode}\n`, { mode: 0o755 })
  return join(folder, name)
}

it('takes MADI_CHROMIUM first, and says when it is wrong', () => {
  vi.stubEnv('MADI_CHROMIUM', program('mine', 0))
  expect(findChromium()).toBe(join(folder, 'mine'))
  vi.stubEnv('MADI_CHROMIUM', join(folder, 'absent'))
  expect(findChromium).toThrow('does not exist')
})

it.runIf(process.platform === 'linux')('searches the PATH, past a stub that does not run', () => {
  vi.stubEnv('MADI_CHROMIUM', '').stubEnv('PATH', folder)
  program('chromium-browser', 1)
  const chrome = program('google-chrome', 0)
  expect(findChromium()).toBe(chrome)
})
