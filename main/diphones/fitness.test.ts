import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { encodeWav } from '../audio/write-audio.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import { htkOf, workbench } from '../corpus/test-support.ts'
import { labelledUtterances } from '../corpus/utterances.ts'
import { Warnings } from '../corpus/warnings.ts'
import { quietJob } from '../jobs/job.ts'
import { syntheticVoice } from '../signal/synthetic-voice.ts'
import { usableUtterances } from '../voice/sources.ts'
import { crossFaded, joinNeighbours } from './join-neighbours.ts'
import { SHORT_LIST } from './judge.ts'
import { soundOfPoint } from './measure-points.ts'
import { planCuts } from './plan-cuts.ts'
import { POINT_CACHE_FILE } from './point-cache.ts'
import { rankInstances } from './rank-instances.ts'

const RATE = 16_000
/** Its a-n is cut at 200 and 400 ms. */
const PHONES = 'sil:100 a:200 n:200 sil:100'
const A_N = { left: 'a', right: 'n' }
const voiceAt = (hzAt) => syntheticVoice(0.6, RATE, hzAt).speech
const USUAL = voiceAt(() => 125)

/** Each recording has the same labels, so duration cannot tell them apart, and alone would take the first. */
async function corpusOf(recordings) {
  const bench = workbench()
  for (const [stem, speech] of Object.entries(recordings))
    bench.put({
      [`${stem}.wav`]: encodeWav({ sampleRate: RATE, channels: [speech] }),
      [`${stem}.lab`]: htkOf(PHONES),
    })
  await bench.importAll()
  const { project } = bench
  async function plan(earlier) {
    const warnings = new Warnings()
    const usable = await usableUtterances(project, labelledUtterances(project, warnings), warnings, quietJob)
    return planCuts(project, usable, phoneSetOf(project), quietJob, earlier)
  }
  const planned = async () => (await plan()).cuts.find(({ left }) => left === 'a').utteranceId
  return { ...bench, plan, planned, ranked: () => rankInstances(project, A_N) }
}

test('a point has the pitch, the glide and the level that it was made with', () => {
  // It rises by a semitone in 20 ms, through 200 Hz in its middle.
  const phaseAt = (seconds) => (2 * Math.PI * 200 * 2 ** ((seconds - 0.03) / 0.24) * 0.24) / Math.LN2
  const sound = soundOfPoint(
    Float32Array.from({ length: 2646 }, (_, at) => 0.1 * Math.sin(phaseAt(at / 44_100))),
    44_100,
  )
  expect(sound.semitones).toBeCloseTo(12 * Math.log2(200), 0)
  expect(sound.glideSemitones).toBeCloseTo(1, 0)
  expect(sound.levelDb).toBeCloseTo(-23, 0)
})

test.each([
  ['a high voice', 'pitch', voiceAt(() => 170)],
  ['a thin sound', 'spectrum', USUAL.map((value, at) => 2 * (value - (USUAL[at - 1] ?? 0)))],
  ['a quiet recording', 'spectrum', USUAL.map((value) => value / 4)],
  ['clipping beside a cut', 'edges', USUAL.with(3600, 1)],
])('%s loses on %s, in the list and in the plan', async (_, part, odd) => {
  const { ranked, planned } = await corpusOf({ a_odd: odd, b: USUAL, c: USUAL })
  const [best, , last] = await ranked()
  expect([best.stem, last.stem]).toEqual(['b', 'a_odd'])
  const losses = ['duration', 'spectrum', 'pitch', 'edges'].map((name) => [
    name,
    last.fitness[name] / best.fitness[name],
  ])
  expect(losses.sort((a, b) => a[1] - b[1])[0][0]).toBe(part)
  expect(await planned()).toBe(best.utteranceId)
})

test('an utterance recorded for the diphone comes first, and one without its recording last', async () => {
  const { project, inputs, root, utterance, ranked, planned } = await corpusOf({
    a: USUAL,
    b: USUAL,
    high: voiceAt(() => 170),
  })
  const { id } = utterance('high')
  project.run(
    `INSERT INTO prompts (text, left_phone, right_phone, utterance_id) VALUES ('안', 'a', 'n', ?)`,
    id,
  )
  renameSync(join(inputs, 'a.wav'), join(root, 'away'))
  expect(await ranked()).toMatchObject([
    { stem: 'high', isPrompted: true },
    { stem: 'b', isPrompted: false },
    { stem: 'a', drawback: 'noRecording', fitness: null },
  ])
  expect(await planned()).toBe(id)
  const others = await rankInstances(project, { left: '_', right: 'a' })
  expect(others.map(({ isPrompted }) => isPrompted)).toEqual([false, false, false])
})

const manyPitches = () =>
  corpusOf(
    Object.fromEntries(
      Array.from({ length: SHORT_LIST + 3 }, (_, at) => [`u${at}`, voiceAt(() => 100 + 7 * at)]),
    ),
  )

test('the plan is the same with its cache, without it, and with a damaged one', async () => {
  const { project, plan, ranked } = await manyPitches()
  const [first, file] = [await plan(), join(project.folder, POINT_CACHE_FILE)]
  expect(existsSync(file)).toBe(true)
  expect(await plan()).toEqual(first)
  writeFileSync(file, 'not a database, though long enough to be read as one')
  expect(await plan()).toEqual(first)
  expect(readFileSync(file, 'latin1')).toMatch(/^SQLite/)
  rmSync(join(project.folder, 'cache'), { recursive: true })
  expect(await plan()).toEqual(first)
  expect((await ranked()).filter(({ fitness }) => fitness)).toHaveLength(SHORT_LIST)
})

test('a plan that goes on from the last is a fresh one, as instances enter and leave the short list', async () => {
  const { edit, utterance, plan } = await manyPitches()
  const edits = [
    ['u8', { type: 'setDone', done: true }],
    ['u0', { type: 'move', tier: 0, index: 2, sample: 4810 }],
    ['u7', { type: 'placeMark', index: 1, mark: 'midSample', sample: 3000 }],
    ['u8', { type: 'setDone', done: false }],
    ['u4', { type: 'relabel', tier: 0, index: 2, label: 'm' }],
    ['u2', { type: 'move', tier: 0, index: 2, sample: 2400 }],
  ]
  let earlier = await plan()
  for (const [stem, change] of edits) {
    edit(stem, change)
    const unchanged = new Set(Array.from({ length: SHORT_LIST + 3 }, (_, at) => utterance(`u${at}`).id))
    unchanged.delete(utterance(stem).id)
    earlier = await plan({ ...earlier, unchanged })
    expect(earlier).toEqual(await plan())
  }
})

test('an instance is joined to a diphone on each side, with fades that add up to one', async () => {
  const { project, utterance } = await corpusOf({ a: USUAL })
  const { names, samples } = await joinNeighbours(project, {
    utteranceId: utterance('a').id,
    boundarySample: 4800,
  })
  expect(names).toEqual([{ left: '_', right: 'a' }, A_N, { left: 'n', right: '_' }])
  // From 50 to 550 ms, less two overlaps of 4 ms.
  expect(samples).toHaveLength(492 * 16)
  const ones = new Float32Array(6).fill(1)
  expect([...crossFaded([ones, ones], 2)]).toEqual([0.25, 0.75, 1, 1, 1, 1, 1, 1, 0.75, 0.25])
})
