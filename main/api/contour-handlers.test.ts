import { expect, test } from 'vitest'
import { VOWEL_A } from '../signal/synthetic-voice.ts'
import { workbench } from '../corpus/test-support.ts'
import { CONTOUR_HANDLERS } from './contour-handlers.ts'

const RATE = 22_050

async function routesFor(phones: string, sampleRate = RATE) {
  const { add, project } = workbench()
  await add({ a: phones }, sampleRate)
  const route = (name) => (startSample: number, endSample: number) =>
    CONTOUR_HANDLERS[name]({ id: 1, startSample, endSample }, { project })
  return { intensity: route('contours/intensity'), formants: route('contours/formants') }
}

test('frames lie where the sound is', async () => {
  const { intensity, formants } = await routesFor('sil:1500 a:500 sil:500')
  const frameAt = (seconds: number, { firstSample, stepSamples }) =>
    Math.round((seconds * RATE - firstSample) / stepSamples)

  const levels = await intensity(30_000, 1e9)
  expect([1.45, 1.52, 1.98, 2.1].map((at) => levels.db[frameAt(at, levels)] > 60)).toEqual([
    false,
    true,
    true,
    false,
  ])
  expect(levels.firstSample + (levels.db.length - 1) * levels.stepSamples).toBeLessThan(2.5 * RATE)

  const track = await formants(30_000, 1e9)
  expect(track.hz.map((values) => values[frameAt(1.45, track)])).toEqual([0, 0, 0, 0])
  expect(Math.abs(track.hz[0][frameAt(1.75, track)] - VOWEL_A[0][0])).toBeLessThan(40)
})

test('two blocks join into what the whole gives', async () => {
  const { intensity, formants } = await routesFor('a:2500')
  const [cut, end] = [30_001, 50_000]
  const [before, after] = [await intensity(0, cut), await intensity(cut, end)]
  expect(after.firstSample).toBe(before.db.length * before.stepSamples)
  expect([...before.db, ...after.db]).toEqual((await intensity(0, end)).db)

  const [first, second] = [await formants(0, cut), await formants(cut, end)]
  expect(first.hz.map((values, n) => [...values, ...second.hz[n]])).toEqual((await formants(0, end)).hz)
})

test('a stretch that is backwards, outside or too long is refused, and an empty one has no frames', async () => {
  const { intensity, formants } = await routesFor('a:100 sil:301000', 8000)
  await expect(intensity(200, 100)).rejects.toThrow(/not a stretch of this recording/)
  await expect(formants(1e8, 1e9)).rejects.toThrow(/not a stretch of this recording/)
  await expect(formants(0, 1e9)).rejects.toThrow(/At most 300 s/)
  expect((await formants(100, 100)).hz).toEqual([[], [], [], []])
})
