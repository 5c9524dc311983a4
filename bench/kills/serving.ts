import fc from 'fast-check'
import { deepStrictEqual, ok } from 'node:assert'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { WRITE_HEADER } from '../../common/api/headers.ts'
import { anyWrite, type Write } from '../../main/api/any-write.ts'
import { apiRoutes } from '../../main/api/routes.ts'
import { Session } from '../../main/api/session.ts'
import { Project } from '../../main/corpus/project.ts'
import { corpusTotals } from '../../main/corpus/utterances.ts'
import { copyOf, leftoversIn, oneOf, projectIn, soundStateIn, stateOf, type Scenario } from './scenario.ts'
import type { Send } from './victim.ts'

const WRITES = 80
const UPLOAD_BYTES = 2 ** 20
const UPLOADS = 5

type Call = [path: string, init?: RequestInit]

const callOf = ({ route, input }: Write, at: number): Call => [
  route,
  { method: 'POST', body: JSON.stringify(input), headers: { [WRITE_HEADER]: `write ${at}` } },
]

const inTurn = (calls: Call[]) => async (send: Send) => {
  for (const [answered, call] of calls.entries()) if (!(await send(...call))) return answered
  return calls.length
}

/** The routes in this process, which nothing kills. */
async function studioIn(folder: string) {
  const session = new Session()
  await session.switchTo(() => Project.open(projectIn(folder)))
  const api = apiRoutes(session)
  return {
    project: session.project(),
    send: async (...[path, init]: Call) => api.request(`/${path}`, init),
    [Symbol.asyncDispose]: () => session.close(),
  }
}

/** Writes of every kind. A rehearsal says what the project must hold after each. */
export async function editing(start: string, seed: number): Promise<Scenario> {
  await using rehearsal = await studioIn(copyOf(start, `${start} rehearsal ${seed}`))
  const { project } = rehearsal
  const [calls, states] = [[] as Call[], [stateOf(project)]]
  const aims = fc.sample(anyWrite(corpusTotals(project).utterances, 20, 40_000), {
    seed,
    numRuns: 2 * WRITES,
  })
  for (const aim of aims) {
    const call = callOf(aim(project), calls.length)
    await rehearsal.send(...call)
    // One that changed nothing would prove nothing.
    const state = stateOf(project)
    if (JSON.stringify(state.steps) === JSON.stringify(states.at(-1)!.steps)) {
      project.run('DELETE FROM receipts')
      continue
    }
    states.push(state)
    if (calls.push(call) === WRITES) break
  }

  return {
    start,
    args: ['serve', 'project'],
    drive: inTurn(calls),
    async judge(folder, _, answered) {
      const allowed = states.slice(answered, answered + 2)
      const isStored = oneOf(
        soundStateIn(folder),
        allowed,
        `it is not as ${answered} answered writes left it`,
      )
      const call = calls[answered]
      if (!call) return 'after the last answer'
      await using restarted = await studioIn(folder)
      ok((await restarted.send(...call)).ok, 'the write in flight was refused when sent again')
      oneOf(stateOf(restarted.project), allowed.slice(1), 'the write in flight did not land exactly once')
      const kind = { history: 'an undo or redo', search: 'a corpus-wide step' }[call[0].split('/')[0]!]
      return `in ${kind ?? 'an edit'}, ${isStored ? 'stored but not answered' : 'not yet stored'}`
    },
  }
}

/** Uploads, preferences and the cache, in turn. */
export function keepingFiles(start: string): Scenario {
  const contentOf = (at: number) => Buffer.alloc(UPLOAD_BYTES, at + 1)
  const calls = Array.from({ length: UPLOADS }, (_, at): Call[] => [
    [`upload?name=${at}.wav`, { method: 'PUT', body: contentOf(at) }],
    ['preferences/set', { method: 'POST', body: JSON.stringify({ preferences: { count: at + 1 } }) }],
    [`outline?id=${at + 1}`],
  ]).flat()
  const read = (...path: string[]) => (existsSync(join(...path)) ? readFileSync(join(...path)) : undefined)

  return {
    start,
    args: ['serve', 'project'],
    drive: inTurn(calls),
    judge(folder, finished, answered) {
      const wasWriting = [projectIn(folder), join(folder, 'home')].flatMap(leftoversIn).length > 0
      deepStrictEqual(soundStateIn(folder), soundStateIn(finished))
      for (let at = 0; at < UPLOADS; at++) {
        const allowed = answered > 3 * at ? [contentOf(at)] : [contentOf(at), undefined]
        oneOf(read(projectIn(folder), 'dropped', `${at}.wav`), allowed, `upload ${at} is lost or in part`)
      }
      const preferences = read(folder, 'home', 'preferences.json') ?? '{"count": 0}'
      const { count } = JSON.parse(String(preferences)) as { count: number }
      oneOf(count - Math.floor((answered + 1) / 3), [0, 1], 'a preference is lost')
      const cache = join(projectIn(folder), 'cache')
      for (const name of existsSync(cache) ? readdirSync(cache) : [])
        oneOf(read(cache, name), [read(projectIn(finished), 'cache', name)], `${name} is in part`)
      const kind = ['an upload', 'a preference', 'a cache entry'][answered % 3]
      return `in ${kind}, ${wasWriting ? 'with its file staged' : 'with no file staged'}`
    },
  }
}
