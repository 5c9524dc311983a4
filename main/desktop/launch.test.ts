import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { openDesktop } from './launch.ts'

// A package folder of the test's own, so the real installer is out of reach.
let root: string
vi.mock('../files/package-root.ts', () => ({ packagePath: (...parts: string[]) => join(root, ...parts) }))

function writeInstaller(code: string): void {
  mkdirSync(join(root, 'node_modules/electron/dist'), { recursive: true })
  writeFileSync(join(root, 'node_modules/electron/install.js'), `process.chdir(__dirname); ${code}`)
}

function installs(shellCommand: string): void {
  const program = JSON.stringify(`#!/bin/sh\n${shellCommand}\n`)
  writeInstaller(`require('fs').writeFileSync('dist/electron', ${program}, { mode: 0o755 })`)
}

const refusal = (words: string) => ({ opened: false, reason: expect.stringContaining(words) })

describe.runIf(process.platform === 'linux')('openDesktop', () => {
  beforeEach(() => {
    root = mkdtempSync(join(tmpdir(), 'madi-launch-'))
    vi.stubEnv('DISPLAY', ':0').stubEnv('WAYLAND_DISPLAY', '').stubEnv('ELECTRON_OVERRIDE_DIST_PATH', '')
    vi.spyOn(process, 'getuid').mockReturnValue(1000)
    vi.spyOn(console, 'error').mockImplementation(() => {})
  })
  afterEach(() => {
    vi.unstubAllEnvs().restoreAllMocks()
    rmSync(root, { recursive: true })
  })

  it('downloads nothing when there is no display', async () => {
    installs('exit 0')
    vi.stubEnv('DISPLAY', '')
    expect(await openDesktop()).toEqual(refusal('no display'))
    expect(existsSync(join(root, 'node_modules/electron/dist/electron'))).toBe(false)
  })

  it('installs once, and runs the package with the whole path of the project', async () => {
    installs(`printf '%s|' "$@" "$ELECTRON_RUN_AS_NODE" > "$1/arguments"`)
    vi.stubEnv('ELECTRON_RUN_AS_NODE', '1')
    expect(await openDesktop('내 말뭉치')).toEqual({ opened: true })
    expect(readFileSync(join(root, 'arguments'), 'utf8')).toBe(`${root}|--project=${resolve('내 말뭉치')}||`)
    installs('exit 1')
    expect(await openDesktop()).toEqual({ opened: true })
  })

  it('gives a reason when the package, the download or the start fails', async () => {
    expect(await openDesktop()).toEqual(refusal('not installed'))
    writeInstaller('process.exit(1)')
    expect(await openDesktop()).toEqual(refusal('could not be downloaded'))
    installs('exit 127')
    expect(await openDesktop()).toEqual(refusal('exit code 127'))
  })

  it('does not give up the sandbox for root', async () => {
    vi.spyOn(process, 'getuid').mockReturnValue(0)
    expect(await openDesktop()).toEqual(refusal('root'))
  })
})
