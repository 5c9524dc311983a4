import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { annotationOf } from '../../common/test-support.ts'
import { encodeWav24 } from '../../common/wav.ts'
import { apiOn } from '../api/test-support.ts'
import { redo, undo } from '../corpus/history.ts'
import { contentOf, faultsOf } from '../corpus/integrity.ts'
import { Project } from '../corpus/project.ts'
import { locateRecording, readChannels } from '../corpus/recordings.ts'
import { voiceOf, workbench } from '../corpus/test-support.ts'
import { listUtterances, storeAnnotation } from '../corpus/utterances.ts'
import { appliedChanges, rewound } from '../team/applied-steps.ts'
import { listPrompts } from './list-prompts.ts'
import { promptedDiphone } from './prompts.ts'

const RATE = 8000
const [SHORT, LONG] = ['sil:100 n:100 a:200 sil:100', 'sil:200 m:100 i:200 m:100 a:100 sil:100']
const soundOf = (phones) => encodeWav24([voiceOf(phones, RATE).speech], RATE)

async function booth() {
  const bench = workbench()
  const { api, post, session } = await apiOn(bench.project)
  await post('prompts/add', {
    prompts: [{ text: '어나', diphone: { left: 'n', right: 'a' } }, { text: '바다' }],
  })
  async function send(promptId, body, isCutShort = false) {
    const response = await api.request(`/take?promptId=${promptId}&isCutShort=${isCutShort}`, {
      method: 'PUT',
      body,
    })
    return response.json()
  }
  const folder = join(bench.project.folder, 'takes')
  return { ...bench, post, session, send, folder }
}
const counting = ({ takes }) => takes.map((take) => take.counts)

test('a take enters the corpus with its text, its Lx, its diphone and all 24 bits', async () => {
  const { project, send } = await booth()
  const speech = Float32Array.from({ length: 801 }, (_, at) => ((at - 400) * 20_011) / 2 ** 23)
  const lx = speech.toReversed()
  const { utteranceId } = await send(1, encodeWav24([speech, lx], RATE))
  expect(listUtterances(project)).toMatchObject([
    { stem: 'rec_0001', text: '어나', status: 'unlabelled', hasLx: true },
  ])
  expect(await readChannels(await locateRecording(project, utteranceId))).toEqual([speech, lx])
  expect(promptedDiphone(project, utteranceId)).toEqual({ left: 'n', right: 'a' })
  expect(promptedDiphone(project, (await send(2, encodeWav24([speech], RATE))).utteranceId)).toBeUndefined()
})

test('each take keeps its own corrections, through choices, Undo and Redo', async () => {
  const { project, send, post, utterance, edit } = await booth()
  const label = (phones) =>
    storeAnnotation(project, utterance('rec_0001'), annotationOf(phones, undefined, RATE))
  const content = () => contentOf(project).utterances
  await send(1, soundOf(SHORT))
  label(SHORT)
  const machine = utterance('rec_0001').annotation
  edit('rec_0001', { type: 'relabel', tier: 0, index: 1, label: 'd' })
  await post('utterances/remark', { id: 1, text: '어다' })
  const first = content()

  expect((await send(1, soundOf(LONG))).takes).toMatchObject([
    { counts: false, isCorrected: true },
    { counts: true, isCorrected: false },
  ])
  expect(listUtterances(project)).toMatchObject([{ text: '어나', phones: 0, seconds: 0.8 }])
  label(LONG)
  edit('rec_0001', { type: 'relabel', tier: 0, index: 4, label: 'o' })
  const second = content()

  expect(counting((await post('takes/choose', { promptId: 1, number: 1 })).body)).toEqual([true, false])
  expect(content()).toEqual(first)
  expect(faultsOf(project, workbench().project)).toEqual([])
  // What a team's merge takes for the machine's labels.
  expect(rewound(utterance('rec_0001').annotation, appliedChanges(project).get(1))).toEqual(machine)

  undo(project)
  expect(content()).toEqual(second)
  while (undo(project));
  expect(utterance('rec_0001')).toMatchObject({ text: '어나', annotation: machine })
  while (redo(project));
  expect(content()).toEqual(first)
})

test('a take that was cut short counts only once it is chosen', async () => {
  const { project, send, post } = await booth()
  expect(await send(1, soundOf(SHORT), true)).toMatchObject({
    utteranceId: null,
    takes: [{ isCutShort: true }],
  })
  await post('takes/choose', { promptId: 1, number: 1 })
  expect(counting(await send(1, soundOf(LONG), true))).toEqual([true, false])
  expect(listUtterances(project)).toMatchObject([{ seconds: 0.5 }])
})

test('a take whose entry failed stays on disk, and is stored once when it is sent again', async () => {
  const { project, send, folder } = await booth()
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined)
  onTestFinished(() => logged.mockRestore())
  project.run(`CREATE TEMP TRIGGER fails BEFORE INSERT ON takes BEGIN SELECT RAISE(ABORT, 'lost'); END`)
  expect(await send(1, soundOf(SHORT))).toHaveProperty('error')
  expect(readFileSync(join(folder, 'rec_0001-take1.wav')).equals(soundOf(SHORT))).toBe(true)
  project.run('DROP TRIGGER fails')
  expect(counting(await send(1, soundOf(SHORT)))).toEqual([true])
  expect(counting(await send(1, soundOf(SHORT)))).toEqual([true])
  expect(readdirSync(folder)).toHaveLength(1)
})

test('takes that a kill left without an entry are found on opening, and a stray file is left alone', async () => {
  const { project, session, folder, send } = await booth()
  mkdirSync(folder)
  writeFileSync(join(folder, 'rec_0001-take1.wav'), 'damaged')
  writeFileSync(join(folder, 'rec_0002-take9.wav'), soundOf(SHORT))
  writeFileSync(join(folder, 'rec_0002-take10.wav'), soundOf(LONG))
  await session.switchTo(() => Project.open(project.folder))
  expect(listUtterances(session.project())).toMatchObject([{ stem: 'rec_0002', text: '바다', seconds: 0.8 }])
  expect((await send(1, soundOf(SHORT))).takes).toMatchObject([{ number: 2 }])
  expect(readFileSync(join(folder, 'rec_0001-take1.wav'), 'utf8')).toBe('damaged')
})

test('a shelved take moves with its project', async () => {
  const { project, root, session, send, post } = await booth()
  await send(1, soundOf(SHORT))
  await send(1, soundOf(LONG))
  await session.close()
  cpSync(project.folder, join(root, 'moved'), { recursive: true })
  rmSync(project.folder, { recursive: true })
  await session.switchTo(() => Project.open(join(root, 'moved')))
  await post('takes/choose', { promptId: 1, number: 1 })
  expect((await readChannels(await locateRecording(session.project(), 1)))[0]).toHaveLength(0.5 * RATE)
})

test('a take leaves an imported namesake alone, and what is no take is refused', async () => {
  const { project, add, send } = await booth()
  await add({ rec_0001: LONG }, RATE)
  await send(1, soundOf(SHORT))
  expect((await send(2, 'words')).error).toMatch(/not a WAV/)
  expect((await send(3, soundOf(SHORT))).error).toMatch(/no prompt number 3/)
  expect(listUtterances(project)).toMatchObject([
    { stem: 'rec_0001', phones: 4 },
    { stem: 'rec_0001_2', seconds: 0.5 },
  ])
})

test('the list takes a prompt once, and gives up only those without a take', async () => {
  const { project, post, send } = await booth()
  const prompts = [{ text: ' 바다'.normalize('NFD') }, { text: '어나' }, { text: ' ' }]
  expect((await post('prompts/add', { prompts })).body).toEqual({ added: 1, known: 1 })
  await post('prompts/skip', { id: 2, isSkipped: true })
  expect(listPrompts(project).map(({ isSkipped }) => isSkipped)).toEqual([false, true, false])
  await send(2, soundOf(SHORT))
  expect((await post('prompts/remove', { ids: [1, 2, 3] })).body).toEqual({ removed: 2 })
  expect(listPrompts(project)).toMatchObject([{ text: '바다', isSkipped: false }])
})

test('a text file gives a prompt for each line, and a line too long is named', async () => {
  const { post, put, inputs } = await booth()
  put({ 'lines.txt': Buffer.from('\ufeff나무\r\n\r\n 바다 \r\n', 'utf16le') })
  const read = async (source) => (await post('prompts/read', { source })).body
  expect((await read({ file: join(inputs, 'lines.txt') })).texts).toEqual(['나무', '바다'])
  expect((await read({ text: `나무\n${'가'.repeat(2001)}` })).error).toMatch(/^Line 2 /)
  expect((await read({ text: '\n' })).error).toMatch(/empty/)
})
