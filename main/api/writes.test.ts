import fc from 'fast-check'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { IS_WRITE } from '../../common/write-routes.ts'
import { EDIT_NAMES } from '../../common/edits.ts'
import { annotationOf } from '../../common/test-support.ts'
import { historyOf, redo, undo } from '../corpus/history.ts'
import { contentOf, faultsOf } from '../corpus/integrity.ts'
import { Project } from '../corpus/project.ts'
import { workbench } from '../corpus/test-support.ts'
import { storeAnnotation } from '../corpus/utterances.ts'
import { anyWrite } from './any-write.ts'
import { apiOn } from './test-support.ts'

const PHONES = 'sil:100 n:100 a:200 sil:150 i:100 n:50 a:100 sil:100'
const RATE = 8000

async function opened() {
  const bench = workbench()
  await bench.add({ a: PHONES, b: PHONES }, RATE)
  return { ...bench, ...(await apiOn(bench.project)) }
}
const note = (text) => ['utterances/remark', { id: 1, note: text }] as const
const noteOf = (project) => contentOf(project).utterances.get('a').facts[0]?.[1]

test('any writes, with reopenings, keep the store sound, undo to the start and redo to the end', async () => {
  const { project: first, utterance, root, session, post } = await opened()
  const { project: empty } = workbench()
  const layered = annotationOf(PHONES, ':100 나:300 :150 이나:250 :100', RATE)
  layered.tiers.push({ name: 'tones', kind: 'point', items: [{ sample: 1600, label: 'H' }] })
  storeAnnotation(first, utterance('a'), layered)
  const start = contentOf(first)
  await session.close()
  const stepNames = new Set()
  let run = 0

  const steps = fc.array(fc.option(anyWrite(2, 8, 7200), { freq: 15 }), { minLength: 20, maxLength: 40 })
  const property = fc.asyncProperty(steps, async (aims) => {
    const folder = join(root, `run ${++run}`)
    cpSync(first.folder, folder, { recursive: true })
    const reopen = async () => {
      await session.close()
      await session.switchTo(() => Project.open(folder))
      session.project().run('PRAGMA synchronous = OFF')
    }
    await reopen()
    /** What each applied step left, and then each that can be redone. */
    let [applied, undone] = [[start], []]
    for (const aim of aims) {
      if (!aim) await reopen()
      else {
        const { route, input } = aim(session.project())
        expect(IS_WRITE[route], route).toBe(true)
        const stepCount = () => session.project().one('SELECT count(*) AS count FROM steps').count
        const countBefore = stepCount()
        const { status, body } = await post(route, input)
        expect([200, 400]).toContain(status)
        if (route === 'history/undo' && body) undone.push(applied.pop())
        else if (route === 'history/redo' && body) applied.push(undone.pop())
        else if (stepCount() > countBefore)
          [applied, undone] = [[...applied, contentOf(session.project())], []]
      }
      expect(contentOf(session.project())).toEqual(applied.at(-1))
      expect(faultsOf(session.project(), empty)).toEqual([])
      stepNames.add(historyOf(session.project()).undo?.replace(/ in [ab]$| \d.*/, ''))
    }

    while (undo(session.project()));
    expect([contentOf(session.project()), faultsOf(session.project(), empty)]).toEqual([start, []])
    await reopen()
    while (redo(session.project()));
    expect(contentOf(session.project())).toEqual(undone[0] ?? applied.at(-1))
    expect(faultsOf(session.project(), empty)).toEqual([])
  })
  await fc.assert(property, { seed: 4, numRuns: 30 })
  const others = [
    'replace',
    'write note',
    'set flag',
    'correct closures',
    'set pause thresholds',
    'change phone set',
  ]
  expect([...stepNames]).toEqual(expect.arrayContaining([...Object.values(EDIT_NAMES), ...others]))
}, 240_000)

test('a write that is sent again is answered as before and not made twice, even after a restart', async () => {
  const { post, session, project } = await opened()
  await post(...note('one'))
  await post(...note('two'))
  const send = () => post('history/undo', {}, { 'X-Madi-Write': 'w1' })
  const answer = await send()
  await session.switchTo(() => Project.open(project.folder))
  expect(await send()).toEqual(answer)
  expect(noteOf(session.project())).toBe('"one"')

  const edit = { id: 1, revision: 1, edit: { type: 'setDone', done: true }, editId: 'e1' }
  expect([await post('utterances/edit', edit), await post('utterances/edit', edit)]).toMatchObject([
    { status: 200, body: { revision: 2 } },
    { status: 200, body: { revision: 2 } },
  ])
})

test('an edit that the database has no room for is refused whole, as one to try again', async () => {
  const { post, project } = await opened()
  const before = contentOf(project)
  const edit = { type: 'relabel', tier: 0, index: 1, label: 'm'.repeat(10_000) }
  const send = () => post('utterances/edit', { id: 1, revision: 1, edit }, { 'X-Madi-Write': 'w1' })
  project.one('PRAGMA max_page_count = 1')
  expect((await send()).body).toEqual({
    error: expect.stringMatching(/disk is full. Free/),
    obstacle: 'disk',
  })
  expect([contentOf(project), faultsOf(project, workbench().project)]).toEqual([before, []])
  project.one('PRAGMA max_page_count = 100000')
  expect(await send()).toMatchObject({ status: 200, body: { revision: 2 } })
})

describe('two windows', () => {
  const [left, right] = [{ 'X-Madi-Window': 'left' }, { 'X-Madi-Window': 'right' }]

  test("the pulse changes with another window's or process's writes, and not with one's own", async () => {
    const { post, project } = await opened()
    const markOf = async (window) => (await post('studio/pulse', {}, window)).body.outsideMark
    const before = [await markOf(left), await markOf(right)]
    await post(...note('one'), left)
    expect([(await markOf(left)) === before[0], (await markOf(right)) === before[1]]).toEqual([true, false])

    const other = Project.open(project.folder)
    undo(other)
    other.close()
    expect(await markOf(left)).not.toBe(before[0])
  })

  test("Undo stops at another's step, also below one's own, until it is told of it", async () => {
    const { post, project } = await opened()
    await post(...note('earlier'), right)
    const knownStepId = (await post('studio/state', {}, left)).body.project.lastStepId
    await post(...note('theirs'), right)
    await post(...note('mine'), left)
    const undoLeft = async (knownStepId) => (await post('history/undo', { knownStepId }, left)).body

    await undoLeft(knownStepId)
    const { foreignStepId } = await undoLeft(knownStepId)
    expect(noteOf(project)).toBe('"theirs"')
    await undoLeft(foreignStepId)
    await undoLeft(knownStepId)
    expect(noteOf(project)).toBeUndefined()
  })

  test('a second import is refused while one runs, and is let in after it', async () => {
    const { project, importAll } = await opened()
    const other = Project.open(project.folder)
    const running = importAll()
    expect(() => other.lockForImport()).toThrow(/Another import/)
    await running
    other.lockForImport()[Symbol.dispose]()
    other.close()
  })

  test('nothing is stored once a newer Madi has migrated the open project', async () => {
    const { post, project } = await opened()
    project.run('PRAGMA user_version = 999')
    expect((await post(...note('one'))).body.error).toMatch(/newer Madi/)
    expect(noteOf(project)).toBeUndefined()
  })
})
