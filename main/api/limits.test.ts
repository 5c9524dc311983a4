import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { workbench } from '../corpus/test-support.ts'
import { filesUnder } from '../files/write-aside.ts'
import { MAX_JSON_BYTES, MAX_UPLOAD_BYTES } from './limits.ts'
import { apiOn } from './test-support.ts'

const CHUNK = new Uint8Array(2 ** 20).fill(0x20)

/** A body that never ends, unless it breaks off after `breakAfterBytes`. */
function endless(breakAfterBytes = Infinity) {
  const taken = { bytes: 0 }
  const pull = (controller) =>
    (taken.bytes += CHUNK.length) > breakAfterBytes
      ? controller.error(new Error('broken off'))
      : controller.enqueue(CHUNK)
  return { taken, init: { body: new ReadableStream({ pull }, { highWaterMark: 0 }), duplex: 'half' } }
}

test.each([
  ['POST', '/preferences/set', MAX_JSON_BYTES],
  ['PUT', '/upload?name=a.wav', MAX_UPLOAD_BYTES],
])('%s %s that says it is too long is refused unread', async (method, path, limit) => {
  const { api } = await apiOn(workbench().project)
  const { taken, init } = endless()
  const response = await api.request(path, { ...init, method, headers: { 'Content-Length': `${limit + 1}` } })
  expect([response.status, taken.bytes]).toEqual([413, 0])
  expect((await response.json()).error).toMatch(/limit of \d+ MB/)
})

test('a body of no stated length is cut off at the limit', async () => {
  const { api } = await apiOn(workbench().project)
  const { taken, init } = endless()
  expect((await api.request('/preferences/set', { ...init, method: 'POST' })).status).toBe(413)
  expect(taken.bytes).toBe(MAX_JSON_BYTES + CHUNK.length)
})

test('an upload that breaks off leaves nothing', async () => {
  const { project } = workbench()
  const { api } = await apiOn(project)
  const before = readdirSync(project.folder)
  expect((await api.request('/upload?name=a.wav', { ...endless(CHUNK.length).init, method: 'PUT' })).ok).toBe(
    false,
  )
  expect(readdirSync(project.folder)).toEqual(before)
})

test('no name takes an upload out of its folder', async () => {
  const { project, root } = workbench()
  const { api } = await apiOn(project)
  const drop = async (name) =>
    (await api.request(`/upload?name=${encodeURIComponent(name)}`, { method: 'PUT', body: 'x' })).status
  const before = filesUnder(root)
  for (const name of ['../x', 'a/../../x', '../project.db', join(root, 'x'), '..\\x', 'x\0', '', '.', 'a//x'])
    expect(await drop(name), name).toBe(400)
  expect(filesUnder(root)).toEqual(before)
  for (const name of ['%2e%2e%2fx', '..x', 'project.db']) {
    expect(await drop(name)).toBe(200)
    expect(existsSync(join(project.folder, 'dropped', name))).toBe(true)
  }
})
