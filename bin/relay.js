import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { ROOT, SetupError, findBundledNode } from './launch.js'

const RELAYED = 'MADI_RELAYED'
/** Under `npm start` one Ctrl+C arrives twice, from the terminal and from npm. No hand is this quick. */
const ECHO_MS = 100

/** @param {number} groupId */
function forwardSignals(groupId) {
  /** @param {NodeJS.Signals} signal */
  const send = (signal) => {
    try {
      process.kill(-groupId, signal)
    } catch {
      // The child has just ended, and its exit is on the way.
    }
  }
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'])) {
    let sentAtMs = -Infinity
    process.on(signal, () => {
      if (performance.now() - sentAtMs < ECHO_MS) return
      sentAtMs = performance.now()
      send(signal)
    })
  }
  process.on('SIGWINCH', send).on('SIGCONT', send)
  process.on('SIGTSTP', () => {
    send('SIGSTOP')
    process.kill(process.pid, 'SIGSTOP')
  })
}

/**
 * Runs a Node script in this process's place: its signals, streams and exit status are ours.
 *
 * A first Ctrl+C cancels a job and a second kills it, so each must arrive once, whether it was sent to this
 * process or to its whole group. The child therefore gets a group of its own, and hears only from us. Windows
 * has no such signals: its console tells the child itself.
 * @param {string} node
 * @param {string[]} args
 */
export function relay(node, args) {
  const ownGroup = process.platform !== 'win32'
  const child = ownGroup
    ? spawn(node, args, {
        detached: true,
        stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
        env: { ...process.env, [RELAYED]: '1' },
      })
    : spawn(node, args, { stdio: 'inherit' })
  if (ownGroup && child.pid) forwardSignals(child.pid)
  else process.on('SIGINT', () => {})

  child.on('error', (error) => {
    console.error(`madi: Could not start ${node}: ${error.message}`)
    process.exit(1)
  })
  child.on('exit', (code, signal) => {
    process.exitCode = code ?? 1
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal)
  })
}

/** In the child: SIGKILL cannot be forwarded, so end the same way when the relay vanishes. */
export function followRelay() {
  if (!process.env[RELAYED]) return
  Reflect.deleteProperty(process.env, RELAYED)
  process.on('disconnect', () => process.kill(-process.pid, 'SIGKILL'))
  process.channel?.unref()
}

/** @param {string[]} args */
export function relayMadi(args) {
  const node = findBundledNode(ROOT)
  if (!node) throw new SetupError(`Madi's own Node is not installed. Run "npm ci" in ${ROOT}.`)
  relay(node, [join(ROOT, 'bin', 'madi.js'), ...args])
}
