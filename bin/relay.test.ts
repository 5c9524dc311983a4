import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it } from 'vitest'

const IMPORT = `import { followRelay, relay } from ${JSON.stringify(new URL('relay.js', import.meta.url))}`
const evalArgs = (code: string) => ['--input-type=module', '-e', `${IMPORT}; ${code}`]
const relayArgs = (code: string) =>
  evalArgs(`relay(process.execPath, ${JSON.stringify(evalArgs(`followRelay(); ${code}`))})`)

it('passes on the streams and the exit code', () => {
  const args = relayArgs('process.stdin.pipe(process.stdout); process.exitCode = 2')
  expect(spawnSync(process.execPath, args, { input: '마디', encoding: 'utf8' })).toMatchObject({
    stdout: '마디',
    status: 2,
  })
})

describe.skipIf(process.platform === 'win32')('signals', () => {
  /** Starts a relay in a group of its own, as a shell does. Its child reports on stderr. */
  async function start(code: string) {
    const args = relayArgs(
      `${code}; setTimeout(() => console.error('outlived'), 20_000); console.log('ready')`,
    )
    const relay = spawn(process.execPath, args, { detached: true })
    const ended = Promise.all([text(relay.stderr), once(relay, 'exit')])
    await once(relay.stdout, 'data')
    return { pid: relay.pid!, ended }
  }

  it.each([
    ['the process', 1],
    ['its group, as from a terminal', -1],
  ])('delivers each Ctrl+C once when it is sent to %s', async (_, sign) => {
    const { pid, ended } = await start(`process.on('SIGINT', () => console.error('interrupted'))`)
    for (let press = 0; press < 2; press++) {
      process.kill(sign * pid, 'SIGINT')
      await sleep(600)
    }
    process.kill(pid, 'SIGTERM')
    expect(await ended).toEqual(['interrupted\ninterrupted\n', [null, 'SIGTERM']])
  })

  it('leaves no child behind when it is killed', async () => {
    const { pid, ended } = await start('')
    process.kill(pid, 'SIGKILL')
    expect(await ended).toEqual(['', [null, 'SIGKILL']])
  })
})
