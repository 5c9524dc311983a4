import { expect, test } from 'vitest'
import { NO_CORRECTIONS } from '../../common/closures.ts'
import { encodeWav } from '../audio/write-audio.ts'
import { historyOf, undo } from '../corpus/history.ts'
import { workbench } from '../corpus/test-support.ts'
import { readFact } from '../corpus/utterance-facts.ts'
import { matchClosures } from '../signal/synthetic-lx.ts'
import { syntheticVoice } from '../signal/synthetic-voice.ts'
import { storeCorrection } from './corrections.ts'
import { glottalTrackOf } from './glottal-track.ts'
import { DELAY_SAMPLES, lxRecording, RATE } from './test-support.ts'

const QUARTER_MS = RATE / 4000

async function imported(...channels: Float32Array[]) {
  const { project, put, importAll, utterance } = workbench()
  put({ 'a.wav': encodeWav({ sampleRate: RATE, channels }) })
  await importAll({ lx: 2 })
  const { id } = utterance('a')
  const get = (startSample = 0, endSample = channels[0]!.length) =>
    glottalTrackOf(project, id, { startSample, endSample })
  return { project, id, get }
}

test("closures from an inverted Lx come in the speech's time, with the polarity and the delay", async () => {
  const { speech, lx, heard } = lxRecording({ polarity: -1, drift: 1 })
  const track = await (await imported(speech, lx)).get()
  expect(track.lx!.polarity).toBe(-1)
  expect(Math.abs(track.lx!.delaySamples - DELAY_SAMPLES)).toBeLessThan(QUARTER_MS)
  expect(matchClosures(track.closureSamples, heard, QUARTER_MS)).toEqual({ hits: heard.length, extra: 0 })
})

test('with no Lx, or a dead one, they come from the speech', async () => {
  const { speech, heard } = lxRecording()
  for (const channels of [[speech], [speech, new Float32Array(speech.length)]]) {
    const track = await (await imported(...channels)).get()
    expect(track.lx).toBeNull()
    expect(matchClosures(track.closureSamples, heard, 2 * QUARTER_MS).hits / heard.length).toBeGreaterThan(
      0.95,
    )
  }
})

test.each([2, 1])(
  'two blocks of a long recording of %i channels join up to what one would give',
  async (count) => {
    const { speech, lx, heard } = lxRecording({ snrDb: 25, drift: 1 }, 14)
    const { get } = await imported(...[speech, lx].slice(0, count))
    const seam = Math.round(heard.find((closure) => closure > 20.3 * RATE)!)
    const [whole, first, second] = [await get(), await get(0, seam), await get(seam)]
    expect(whole.closureSamples.length).toBeGreaterThan(0.95 * heard.length)
    expect([...first.closureSamples, ...second.closureSamples]).toEqual(whole.closureSamples)
    expect([...first.pitchHz, ...second.pitchHz]).toEqual(whole.pitchHz)
    expect(second.firstSample).toBe(first.pitchHz.length * first.stepSamples)
    expect(second.lx).toEqual(first.lx)
  },
)

test('a correction changes the pitch near it and nowhere else, and is one step to undo', async () => {
  const { speech, lx } = lxRecording({ hz: 200 })
  const { project, id, get } = await imported(speech, lx)
  const before = await get()
  const removed = before.closureSamples[30]!
  expect(storeCorrection(project, id, { remove: [removed], add: [] })).toEqual({
    addedSamples: [],
    removedSamples: [removed],
  })
  const after = await get()
  const frame = Math.round(removed / before.stepSamples)
  expect(after.closureSamples).toEqual(before.closureSamples)
  expect(after.pitchHz[frame]! / before.pitchHz[frame]!).toBeLessThan(0.7)
  expect(after.pitchHz.toSpliced(frame - 4, 9)).toEqual(before.pitchHz.toSpliced(frame - 4, 9))

  expect(historyOf(project).undo).toBe('correct closures in a')
  undo(project)
  expect(readFact(project, id, 'closureCorrections')).toEqual(NO_CORRECTIONS)
})

test('a correction or a stretch outside the recording is refused', async () => {
  const { speech } = lxRecording()
  const { project, id, get } = await imported(speech)
  expect(() => storeCorrection(project, id, { remove: [], add: [5, speech.length] })).toThrow(
    /a ends at sample 52920/,
  )
  expect(() => storeCorrection(project, 99, { remove: [], add: [5] })).toThrow(/no utterance number 99/)
  expect(historyOf(project).undo).toBeNull()
  await expect(get(speech.length + 1, speech.length + 9)).rejects.toThrow(/not a stretch/)
})

test('a recording whose closures were corrected is not replaced by one that they would not fit', async () => {
  const { project, put, importAll, utterance } = workbench()
  const { speech } = lxRecording()
  put({ 'a.wav': encodeWav({ sampleRate: RATE, channels: [speech] }) })
  await importAll()
  storeCorrection(project, utterance('a').id, { remove: [], add: [4000] })
  put({
    'a.wav': encodeWav({ sampleRate: 2 * RATE, channels: [speech] }),
    'b.wav': encodeWav({ sampleRate: RATE, channels: [speech] }),
  })
  expect((await importAll()).skipped).toMatchObject([{ reason: expect.stringContaining('would not fit') }])
  expect(utterance('a').annotation.sampleRate).toBe(RATE)
})

test("a whistle far above the speaker's range is not taken for the voice", async () => {
  const { speech } = syntheticVoice(4, RATE, (seconds) => (seconds < 3.5 ? 100 : 600))
  const { pitchHz } = await (await imported(speech)).get()
  expect(pitchHz[100]).toBeCloseTo(100, 0)
  expect(Math.max(...pitchHz)).toBeLessThan(300)
})

test('neither Undo nor Redo brings the closures of a replaced recording into the new one', async () => {
  const { project, put, importAll, utterance } = workbench()
  const { speech } = lxRecording()
  put({ 'a.wav': encodeWav({ sampleRate: RATE, channels: [speech] }) })
  await importAll()
  const { id } = utterance('a')
  storeCorrection(project, id, { remove: [], add: [4000] })
  storeCorrection(project, id, { remove: [4000], add: [] })
  storeCorrection(project, id, { remove: [], add: [5000] })
  undo(project)
  put({ 'a.wav': encodeWav({ sampleRate: 2 * RATE, channels: [speech] }) })
  expect((await importAll()).skipped).toEqual([])
  expect(historyOf(project)).toEqual({ undo: null, redo: null })
})
