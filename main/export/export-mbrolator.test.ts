import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { encodeWav } from '../audio/write-audio.ts'
import { htkOf, VOICE_HZ, voiceOf, workbench } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { exportCorpus } from './export-corpus.ts'

const PERIOD = 16_000 / VOICE_HZ

async function exported(phones: string, gain = 1, sampleRate = 22_050) {
  const { put, importAll, project, root } = workbench()
  const speech = voiceOf(phones, 22_050).speech.map((value) => gain * value)
  put({ 'a.wav': encodeWav({ sampleRate, channels: [speech] }), 'a.lab': htkOf(phones) })
  await importAll()
  const folder = join(root, 'out')
  const { warnings } = await exportCorpus(project, 'mbrolator', folder, quietJob)
  const text = (extension: string) => readFileSync(join(folder, `voice.${extension}`), 'utf8')
  const rows = text('seg')
    .trimEnd()
    .split('\n')
    .map((line) => {
      const [file, left, right, ...positions] = line.split('\t')
      const [start, end, boundary] = positions.map(Number) as [number, number, number]
      expect(start < boundary && boundary < end).toBe(true)
      expect(Math.min(start, statSync(join(folder, 'WAV', file!)).size / 2 - end)).toBeGreaterThanOrEqual(800)
      return { name: `${left}-${right}`, length: end - start }
    })
  return { folder, warnings, text, rows }
}

test("the folder has all that MBROLATOR reads, with the speaker's period", async () => {
  const { folder, warnings, text, rows } = await exported('sil:200 n:100 a:200 sil:200')
  expect(warnings).toEqual([])
  expect(readdirSync(folder).sort()).toEqual([
    'RES',
    'WAV',
    ...['cpy', 'f0', 'info', 'mbe', 'seg', 'syn'].map((end) => `voice.${end}`),
  ])
  expect(readdirSync(join(folder, 'RES'))).toEqual([])
  expect(rows.map(({ name }) => name)).toEqual(['_-n', 'a-_', 'n-a'])
  expect(text('cpy')).toBe('')
  expect(text('f0')).toBe('Freq=16000\nFrameLength=512\nFrameShift=80\n')
  expect(text('mbe')).toBe(`Nfft=1024\nFreq=16000\nFrameLength=${3 * PERIOD}\nFrameShift=${PERIOD}\n`)
})

test('the energy that counts as voiced falls with the square of the level', async () => {
  const energyAt = async (gain: number) =>
    Number(/^ElimVoiced=(.+)$/m.exec((await exported('sil:200 a:300 sil:200', gain)).text('syn'))![1])
  expect((await energyAt(0.2)) / (await energyAt(0.02)) / 100).toBeCloseTo(1, 1)
})

test('speech at the edge of a recording borrows its diphones to and from silence', async () => {
  const { text, warnings } = await exported('a:100 n:100 a:100 d:100 a:100 sil:200 m:100 i:100')
  expect(text('cpy')).toBe('d a _ a\na _ i _\n')
  expect(warnings.join()).toMatch(/_-a \(from d-a\), i-_ \(from a-_\): It was not recorded/)
})

test('diphones get a length that MBROLATOR takes, and a last silence as long as the longest', async () => {
  const { rows, warnings } = await exported('sil:200 n:4 m:4 a:1600 i:1600 sil:200')
  expect(rows.find(({ name }) => name === 'n-m')!.length).toBe(3 * PERIOD)
  expect(rows.find(({ name }) => name === 'a-i')!.length).toBe(160 * PERIOD)
  expect(rows.at(-1)).toEqual({ name: '_-_', length: 160 * PERIOD })
  expect(warnings).toEqual([
    expect.stringMatching(/^a-i\.d16: .* closer/),
    expect.stringMatching(/^n-m\.d16: .* apart/),
  ])
})

test('digital silence, which the manual of MBROLATOR forbids, becomes noise of one step', async () => {
  const { folder } = await exported('sil:200 a:300 sil:200', 0)
  const samples = new Int16Array(Uint8Array.from(readFileSync(join(folder, 'WAV', '_-a.d16'))).buffer)
  expect(new Set(samples.subarray(100))).toEqual(new Set([-1, 1]))
})

test('a period of an odd number of samples still gives a frame of even length', async () => {
  // Played this much slower, the voice has a period of 131 samples.
  const { text } = await exported('sil:200 a:300 sil:200', 1, Math.round((22_050 * PERIOD) / 131))
  expect(text('mbe')).toMatch(/FrameLength=(390|396)\nFrameShift=(130|132)\n/)
})
