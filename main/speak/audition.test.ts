import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { MAX_PROMPT_CHARACTERS } from '../../common/prompt-limit.ts'
import { apiOn } from '../api/test-support.ts'
import { readAudio } from '../audio/read-audio.ts'
import { workbench } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { buildVoice } from '../voice/build-voice.ts'

const na = (ms) => `sil:100 n:${ms} a:${2 * ms} sil:100`

/** Three recordings of "na" and one of "mina", behind the routes. */
async function studio() {
  const { project, root, add } = workbench()
  await add({ u1: na(60), u2: na(80), u3: na(100), v: 'sil:100 m:80 i:120 n:70 a:90 sil:100' })
  const voice = join(root, 'voice')
  const build = () => buildVoice(project, voice, quietJob)
  await build()
  const { post } = await apiOn(project)
  const ask = async (route, input) => (await post(route, input)).body
  const saying = (route, text, more) => ask(route, { voice, prompt: { kind: 'phones', text }, ...more })
  return { root, voice, build, ask, saying }
}

const placesOf = (units) => units.map(({ stem, position }) => `${stem}:${position}`)

test('a pin takes its place in a later sentence, and its neighbour follows it', async () => {
  const { saying } = await studio()
  const { units } = await saying('speak/say', 'm i\nn a', { pins: [{ index: 3, stem: 'u2', position: 1 }] })
  expect(placesOf(units)).toEqual(['v:0', 'v:1', 'u2:0', 'u2:1'])
  expect(units.map(({ isPinned }) => isPinned)).toEqual([false, false, false, true])
  expect(units.map(({ join }) => join?.cost)).toEqual([undefined, 0, undefined, 0])
  expect(units[2].start).toBeGreaterThanOrEqual(units[1].end)
})

test('a unit that the search never looks at is offered after its own, and can be pinned until it is banned', async () => {
  const { ask, saying, build } = await studio()
  const { candidates } = await saying('speak/candidates', 'n a', { index: 0 })
  expect(candidates.map(({ match }) => match)).toEqual(['exact', 'exact', 'exact', 'any'])
  const inMina = { stem: 'v', position: 2 }
  const first = async () => (await saying('speak/say', 'n a', { pins: [{ index: 0, ...inMina }] })).units[0]
  expect(await first()).toMatchObject({ ...inMina, match: 'any', isPinned: true })
  await ask('units/ban', { ...inMina, phone: 'n', isBanned: true }).then(build)
  expect(await first()).toMatchObject({ match: 'exact', isPinned: false })
})

test('a pin of another phone, or of a unit that is gone, is ignored', async () => {
  const { saying } = await studio()
  const pins = [
    { index: 0, stem: 'v', position: 0 },
    { index: 1, stem: 'gone', position: 1 },
  ]
  const { units } = await saying('speak/say', 'n a', { pins })
  expect(units).toMatchObject([
    { phone: 'n', isPinned: false },
    { phone: 'a', isPinned: false },
  ])
})

test('a banned unit is passed over after a build, and is listed last so that its ban can be lifted', async () => {
  const { ask, saying, build } = await studio()
  const pins = [{ index: 1, stem: 'u1', position: 1 }]
  const ban = (isBanned) => ask('units/ban', { stem: 'u1', position: 1, phone: 'a', isBanned }).then(build)
  const listed = async () => (await saying('speak/candidates', 'n a', { pins, index: 1 })).candidates

  await ban(true)
  const candidates = await listed()
  expect(placesOf(candidates).sort()).toEqual(['u1:1', 'u2:1', 'u3:1', 'v:3'])
  expect(candidates.at(-1)).toMatchObject({ stem: 'u1', isBanned: true, isChosen: false })
  await ban(false)
  expect((await listed())[0]).toMatchObject({ stem: 'u1', isChosen: true, costBefore: 0, costAfter: null })
})

test('what cannot be said is named', async () => {
  const { ask, saying, voice } = await studio()
  const errorOf = async (...request) => (await saying(...request)).error
  expect(await errorOf('speak/say', 'n qq a')).toMatch(/no phone "qq"/)
  expect(await errorOf('speak/say', ' ')).toMatch(/nothing to say/)
  expect(await errorOf('speak/say', 'n a '.repeat(2000))).toMatch(/too long for the studio/)
  expect(await errorOf('speak/candidates', 'n a', { index: 2 })).toMatch(/no phone 3/)
  expect(await ask('speak/phones', { voice })).toEqual(['a', 'i', 'm', 'n'])
})

test('the speech is saved as it was heard, and never over a file', async () => {
  const { saying, root } = await studio()
  const taken = join(root, 'take.wav')
  writeFileSync(taken, 'a recording')
  const { wavBase64, seconds } = await saying('speak/say', 'n a')
  const { file } = await saying('speak/save', 'n a', { file: taken })
  expect(file).toBe(join(root, 'take-2.wav'))
  expect(readFileSync(taken, 'utf8')).toBe('a recording')
  expect(readFileSync(file, 'base64')).toBe(wavBase64)
  expect((await readAudio(file)).channels[0]).toHaveLength(Math.round(seconds * 16_000))
  expect((await saying('speak/save', 'n a', { file: join(taken, 'x') })).error).toMatch(/^Cannot use/)
})

test('a prompt is read in any encoding, but not from a recording or a book', async () => {
  const { ask, saying, root } = await studio()
  const dropped = (bytes) => ask('speak/read', { bytesBase64: Buffer.from(bytes).toString('base64') })
  expect(await dropped([0xb0, 0xa1, 0xb4, 0xd9])).toEqual({ text: '가다' })
  expect((await dropped('a'.repeat(MAX_PROMPT_CHARACTERS + 1))).error).toMatch(/too long/)
  writeFileSync(join(root, 'a.pho'), '\ufeffa 120\n', 'utf16le')
  expect(await ask('speak/read', { file: join(root, 'a.pho') })).toEqual({ text: 'a 120\n' })
  const recording = await saying('speak/save', 'n a', { file: join(root, 'said') })
  expect((await ask('speak/read', recording)).error).toMatch(/is a recording/)
})
