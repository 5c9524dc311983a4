import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { packagePath } from '../../main/files/package-root.ts'
import type { CallKind } from './tripwire.ts'

/** So many ms after the work has begun, or just before its nth call of a kind. */
export interface Moment {
  kind: 'timer' | CallKind
  at: number
}

/** How long the work is, in each kind of moment. */
export type Extent = Record<Moment['kind'], number>

/** Gives nothing once the server has died. */
export type Send = (path: string, init?: RequestInit) => Promise<{ status: number } | undefined>

export interface Run {
  args: string[]
  /** Works a server, and returns how many of its requests were answered. */
  drive?(send: Send): Promise<number>
}

function senderTo(address: string): Send {
  const { origin, searchParams } = new URL(address)
  return async (path, init) => {
    const headers = new Headers(init?.headers)
    headers.set('Authorization', `Bearer ${searchParams.get('token')}`)
    const response = await fetch(`${origin}/api/${path}`, { ...init, headers }).catch(() => undefined)
    // An answer counts from its first byte.
    await response?.arrayBuffer().catch(() => undefined)
    return response
  }
}

/** Runs the real `madi` in `folder`. `extent` is there if the work ended before the moment came. */
export async function runVictim(
  folder: string,
  { args, drive }: Run,
  moment?: Moment,
): Promise<{ answered: number; extent?: Extent }> {
  const child = spawn(
    process.execPath,
    ['--import', import.meta.resolve('./tripwire.ts'), packagePath('out', 'main', 'cli.js'), ...args],
    {
      cwd: folder,
      env: { ...process.env, MADI_HOME: 'home', MADI_KILL_AT: moment && `${moment.kind} ${moment.at}` },
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    },
  )
  const [closed, errors] = [once(child, 'close'), text(child.stderr!)]
  let [startedAt, lastLine] = [0, '']
  let timer: NodeJS.Timeout | undefined
  createInterface(child.stdio[3] as Readable).on('line', (line) => {
    lastLine = line
    if (line !== 'started') return
    startedAt = performance.now()
    if (moment?.kind === 'timer') timer = setTimeout(() => child.kill('SIGKILL'), moment.at)
  })

  let answered = 0
  // A command prints its result, and a server its address.
  const printed = await Promise.race([once(child.stdout!, 'data'), closed.then(() => undefined)])
  if (drive && printed) answered = await drive(senderTo(String(printed[0])))
  clearTimeout(timer)
  const workMs = performance.now() - startedAt
  if (drive) child.kill('SIGTERM')

  const [status, signal] = (await closed) as [number | null, string | null]
  if (signal === 'SIGKILL') return { answered }
  if (status !== 0) throw new Error(`madi ${args.join(' ')} failed: ${await errors}`)
  return { answered, extent: { ...(JSON.parse(lastLine) as Record<CallKind, number>), timer: workMs } }
}
