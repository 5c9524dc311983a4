// Runs in Node, for the command line. Nothing that it imports may import electron.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { UserError, messageOf } from '../../common/errors.ts'
import { packagePath } from '../files/package-root.ts'
import { obtainElectron } from './electron-binary.ts'
import { projectArguments } from './project-argument.ts'

export type DesktopOutcome = { opened: true } | { opened: false; reason: string }

/** A failure this early, such as a missing system library, means that no window came up. */
const START_UP_MS = 10_000
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGKILL']

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY, SSH_CONNECTION } = process.env
  return ['darwin', 'win32'].includes(process.platform)
    ? !SSH_CONNECTION
    : Boolean(DISPLAY || WAYLAND_DISPLAY)
}

async function runElectron(binary: string, projectFolder: string | undefined): Promise<void> {
  // Editors built on Electron leave this set in their terminals, and it turns Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env
  const startedAtMs = performance.now()
  const child = spawn(binary, [packagePath(), ...projectArguments(projectFolder)], { stdio: 'inherit', env })
  const [code, signal] = await once(child, 'exit').catch((error: unknown) => {
    throw new UserError(`Electron could not start: ${messageOf(error)}.`)
  })
  const failed = code !== 0 && !STOP_SIGNALS.includes(signal)
  if (failed && performance.now() - startedAtMs < START_UP_MS) {
    throw new UserError(`Electron could not start (${signal ?? `exit code ${code}`}).`)
  }
}

/** Opens the studio in Electron and resolves when it closes, or says in one line why it cannot. */
export async function openDesktop(projectFolder?: string): Promise<DesktopOutcome> {
  if (!hasDisplay()) return { opened: false, reason: 'There is no display.' }
  if (process.platform === 'linux' && process.getuid?.() === 0) {
    return { opened: false, reason: "Electron's sandbox does not run as root." }
  }
  try {
    await runElectron(obtainElectron(), projectFolder)
    return { opened: true }
  } catch (error) {
    if (error instanceof UserError) return { opened: false, reason: error.message }
    throw error
  }
}
