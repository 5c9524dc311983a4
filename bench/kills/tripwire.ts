// Loaded into the process that is to be killed. It counts the calls to SQLite and to the file system,
// and can die just before one, which reaches moments too short for any timer.
import Database from 'better-sqlite3'
import { subscribe } from 'node:diagnostics_channel'
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { isMainThread } from 'node:worker_threads'

export type CallKind = 'sql' | 'file'

const REPORT_DESCRIPTOR = 3
const [fatalKind, fatalCall] = (process.env.MADI_KILL_AT ?? '').split(' ')
const counts: Record<CallKind, number> = { sql: 0, file: 0 }
const report = (line: string) => fs.writeSync(REPORT_DESCRIPTOR, `${line}\n`)
/** A server's work begins with its first request. */
let isArmed = !process.argv.includes('serve')

function count(kind: CallKind, owner: object, names: string[]): void {
  for (const name of names) {
    const call = Reflect.get(owner, name) as (...values: unknown[]) => unknown
    Reflect.set(owner, name, function (this: unknown, ...values: unknown[]) {
      if (isArmed) {
        if (counts.sql + counts.file === 0) report('started')
        if (++counts[kind] === Number(fatalCall) && kind === fatalKind) process.kill(process.pid, 'SIGKILL')
      }
      return call.apply(this, values)
    })
  }
}

if (isMainThread) {
  count('sql', Object.getPrototypeOf(new Database(':memory:').prepare('SELECT 1')) as object, ['run'])
  count('sql', Database.prototype, ['exec', 'pragma'])
  count('file', fs, ['renameSync', 'fsyncSync'])
  syncBuiltinESMExports()
  subscribe('http.server.request.start', () => (isArmed = true))
  process.on('exit', () => report(JSON.stringify(counts)))
}
