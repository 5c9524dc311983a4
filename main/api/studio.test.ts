import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { scratchFolder, voiceOf, workbench } from '../corpus/test-support.ts'
import { createStudio } from './studio.ts'

const PHONES = 'sil:100 n:100 a:200 sil:100'

async function opened() {
  vi.stubEnv('MADI_HOME', scratchFolder())
  const bench = workbench()
  await bench.add({ a: PHONES })
  const studio = createStudio()
  onTestFinished(() => studio.close())
  await studio.openProject(bench.project.folder)
  const send = (path, init) => studio.fetch(new Request(`madi://studio${path}`, init))
  async function post(route, body = {}, headers = {}) {
    const response = await send(`/api/${route}`, { method: 'POST', body: JSON.stringify(body), headers })
    return { status: response.status, body: await response.json() }
  }
  return { ...bench, send, post }
}

test('a bad request is 400, a stale edit 409 and an unknown route 404, each with a sentence', async () => {
  const { post } = await opened()
  const edit = { type: 'setDone', done: true }
  expect(await post('utterances/edit', { id: 1, edit })).toEqual({
    status: 400,
    body: { error: expect.stringMatching(/revision/) },
  })
  expect(await post('utterances/edit', { id: 1, revision: 99, edit })).toEqual({
    status: 409,
    body: { error: expect.stringMatching(/changed elsewhere/) },
  })
  expect(await post('breaks/set-thresholds', { thresholdsMs: [300, 100] })).toMatchObject({ status: 400 })
  expect(await post('nothing')).toMatchObject({ status: 404 })
})

test('a page cannot edit a project other than the one it shows', async () => {
  const { post, root } = await opened()
  const { key } = (await post('studio/state')).body.project
  const { recent } = (await post('studio/create', { folder: join(root, 'second') })).body
  expect(recent.map(({ name }) => name)).toEqual(['second', 'project'])
  expect(await post('history/undo', {}, { 'X-Madi-Project': key })).toMatchObject({ status: 409 })
})

test('a project that fails to open leaves the last one open', async () => {
  const { post, root } = await opened()
  expect(await post('studio/open', { folder: root })).toMatchObject({ status: 400 })
  expect((await post('corpus/list')).body).toMatchObject([{ stem: 'a' }])
})

test('audio is served exact to the sample', async () => {
  const { send } = await opened()
  const samples = new Float32Array(
    await (await send('/api/audio?id=1&startSample=2000&endSample=2100')).arrayBuffer(),
  )
  const recorded = voiceOf(PHONES).speech.subarray(2000, 2100)
  expect(samples).toHaveLength(100)
  samples.forEach((value, at) => expect(value).toBeCloseTo(recorded[at], 4))
})

test('one job runs at a time, and can be cancelled', async () => {
  const { post, root } = await opened()
  const folder = join(root, 'voice')
  const { id } = (await post('build/start', { folder })).body
  expect((await post('build/start', { folder })).body.error).toMatch(/still running/)
  expect((await post('jobs/cancel', { id })).body.state).toBe('cancelled')
  expect(existsSync(folder)).toBe(false)
})

test('a dropped file stays inside the project, and never overwrites another', async () => {
  const { send, project } = await opened()
  const drop = async (name, body) =>
    (await send(`/api/upload?name=${encodeURIComponent(name)}`, { method: 'PUT', body })).json()
  const paths = [
    await drop('x/a.wav', 'one'),
    await drop('x/a.wav', 'one'),
    await drop('x/a.wav', 'two'),
  ].map(({ path }) => path)
  expect(paths).toEqual(
    ['dropped', 'dropped', 'dropped-2'].map((folder) => join(project.folder, folder, 'x', 'a.wav')),
  )
  expect(readFileSync(paths[0], 'utf8')).toBe('one')
  expect((await drop('../a.wav', 'x')).error).toMatch(/cannot be used as a file name/)
})
