import Database from 'better-sqlite3'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { encodeWav } from '../audio/write-audio.ts'
import { undo } from '../corpus/history.ts'
import { htkOf, workbench } from '../corpus/test-support.ts'
import { exportCorpus } from '../export/export-corpus.ts'
import { storeCorrection } from '../glottis/corrections.ts'
import { glottalTrackOf } from '../glottis/glottal-track.ts'
import { lxRecording, RATE } from '../glottis/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { matchClosures } from '../signal/synthetic-lx.ts'
import { seededNoise } from '../signal/synthetic-voice.ts'
import { buildVoice, lastBuildOf } from './build-voice.ts'

const LABELS = htkOf('sil:100 a:300 e:400 i:750 o:800 sil:50')
const { speech, lx, heard } = lxRecording({ hz: 200 })
const atVoiceRate = (sample: number) => (sample * 16_000) / RATE

async function corpus(channels: Float32Array[], labels?: string) {
  const { project, root, put, importAll, utterance } = workbench()
  put({ 'a.wav': encodeWav({ sampleRate: RATE, channels }), ...(labels && { 'a.lab': labels }) })
  await importAll({ lx: 2 })
  async function build() {
    await buildVoice(project, join(root, 'voice'), quietJob)
    const db = new Database(join(root, 'voice', 'units.db'), { readonly: true })
    const units = db
      .prepare<[], { start: number; hz: number; marks: Buffer }>(
        'SELECT start_sample AS start, pitch_start_hz AS hz, pitch_marks AS marks FROM units ORDER BY id',
      )
      .all()
    db.close()
    return {
      marks: units.flatMap(({ start, marks }) =>
        [...new Int32Array(Uint8Array.from(marks).buffer)].map((mark) => start + mark),
      ),
      hzAtSecondPhone: units[1]!.hz,
      pho: readFileSync(join(root, 'voice', 'pho', 'a.pho'), 'utf8'),
    }
  }
  return { project, root, build, id: utterance('a').id }
}

test('pitch marks and pitch come from Lx, though the microphone has only noise', async () => {
  const { lx, closures } = lxRecording({ hz: 200 })
  const { marks, hzAtSecondPhone, pho } = await (
    await corpus([seededNoise(lx.length, 0.1), lx], LABELS)
  ).build()
  expect(matchClosures(marks, closures.map(atVoiceRate), 2)).toEqual({ hits: closures.length, extra: 0 })
  expect(hzAtSecondPhone / (200 / (1 + 0.15 * Math.sin(7 * 0.4)))).toBeCloseTo(1, 1)
  expect(pho).toMatch(/^a 300 \d+ 1[78]\d/m)
})

test('a dead Lx builds what no Lx does', async () => {
  const dead = await corpus([speech, new Float32Array(speech.length)], LABELS)
  expect(await dead.build()).toEqual(await (await corpus([speech], LABELS)).build())
})

test.each([
  ['with Lx', [speech, lx]],
  ['without Lx', [speech]],
])('%s, corrections make the build stale, and change its marks and pitch near them', async (_, channels) => {
  const { project, id, build } = await corpus(channels, LABELS)
  const before = await build()
  const [edge] = (
    await glottalTrackOf(project, id, { startSample: Math.round(0.397 * RATE), endSample: RATE })
  ).closureSamples
  const added = 0.8 * RATE
  storeCorrection(project, id, { remove: [edge!], add: [added] })
  expect(lastBuildOf(project)!.isStale).toBe(true)

  const after = await build()
  const expected = [
    ...before.marks.filter((mark) => Math.abs(mark - atVoiceRate(edge!)) > 8),
    atVoiceRate(added),
  ]
  expect(expected).toHaveLength(before.marks.length)
  expect(matchClosures(after.marks, expected, 2)).toEqual({ hits: expected.length, extra: 0 })
  expect(after.hzAtSecondPhone / before.hzAtSecondPhone).toBeLessThan(0.8)
  expect(lastBuildOf(project)!.isStale).toBe(false)
  undo(project)
  expect(lastBuildOf(project)!.isStale).toBe(true)
})

test("an unlabelled recording exports its corrected closures as pitch marks, in the speech's time", async () => {
  const { project, root, id } = await corpus([speech, lx])
  storeCorrection(project, id, { remove: [], add: [17_777] })
  expect(await exportCorpus(project, 'pitchmarks', join(root, 'pm'), quietJob)).toMatchObject({
    files: 1,
    warnings: [],
  })
  const rows = readFileSync(join(root, 'pm', 'a.pm'), 'utf8')
    .split('EST_Header_End\n')[1]!
    .trim()
    .split('\n')
  const marks = rows.map((row) => parseFloat(row) * RATE)
  expect(matchClosures(marks, heard, RATE / 4000).hits).toBe(heard.length)
  expect(marks.map(Math.round)).toContain(17_777)
  expect(Math.max(...marks.map((mark, at) => mark - (marks[at - 1] ?? 0)))).toBeLessThanOrEqual(0.02 * RATE)
})
