import { copyFileSync, mkdirSync, renameSync, rmSync, utimesSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, test } from 'vitest'
import { encodePcm16, encodeWav } from '../audio/write-audio.ts'
import { quietJob } from '../jobs/job.ts'
import { locateRecording, readChannels } from './recordings.ts'
import { lostFiles, relink } from './relink.ts'
import { cancelledAt, htkOf, voiceOf, wavOf, workbench } from './test-support.ts'

const PHONES = 'sil:100 a:200 sil:100'

/** `b` and `c` are of one size, and `d` has no header. */
async function corpus() {
  const bench = workbench()
  bench.put({
    'a.wav': wavOf(PHONES),
    'a.lab': htkOf(PHONES),
    'a.egg': encodeWav({ sampleRate: 16_000, channels: [voiceOf(PHONES).lx] }),
    'b.wav': wavOf('sil:100 a:400'),
    'c.wav': wavOf('sil:200 a:300'),
    'd.raw': encodePcm16(voiceOf(PHONES).speech),
  })
  await bench.importAll({ rawRateHz: 16_000 })
  const elsewhere = join(bench.root, 'elsewhere')
  mkdirSync(elsewhere)
  return {
    ...bench,
    elsewhere,
    move: (from: string, to = from) => renameSync(join(bench.inputs, from), join(elsewhere, to)),
    lost: async () => (await lostFiles(bench.project)).map(({ file, fault }) => `${fault} ${basename(file)}`),
    sound: async (stem: string) =>
      readChannels(await locateRecording(bench.project, bench.utterance(stem).id)),
  }
}

test('missing and changed files are listed, but not one that was only touched', async () => {
  const { inputs, put, lost, sound } = await corpus()
  utimesSync(join(inputs, 'a.wav'), 1, 1)
  expect(await lost()).toEqual([])
  rmSync(join(inputs, 'a.egg'))
  put({ 'b.wav': wavOf('sil:300 a:200') })
  expect(await lost()).toEqual(['missing a.egg', 'changed b.wav'])
  await expect(sound('b')).rejects.toThrow(/b\.wav has changed/)
})

test('files are found by their content under any name, and corrections stay', async () => {
  const { project, elsewhere, move, lost, sound, edit, utterance } = await corpus()
  edit('a', { type: 'move', tier: 0, index: 1, sample: 1700 })
  const state = async () => [utterance('a'), await sound('a'), await sound('b'), await sound('d')]
  const before = await state()
  for (const [from, to] of Object.entries({
    'a.wav': '가.wav',
    'a.egg': 'x',
    'b.wav': 'c.wav',
    'c.wav': 'b.wav',
    'd.raw': 'd.bin',
  }))
    move(from, to)
  const report = await relink(project, [elsewhere], quietJob)
  expect([report.relinked.length, report.lost, await lost()]).toEqual([5, [], []])
  expect(await state()).toEqual(before)
})

test('a file under its old name wins over a copy, and what is not found is reported', async () => {
  const { project, inputs, elsewhere, move } = await corpus()
  move('b.wav')
  copyFileSync(join(elsewhere, 'b.wav'), join(elsewhere, 'a copy.wav'))
  rmSync(join(inputs, 'c.wav'))
  expect(await relink(project, [elsewhere, join(elsewhere, 'typo')], quietJob)).toEqual({
    relinked: [{ utterance: 'b', file: join(elsewhere, 'b.wav') }],
    lost: [{ id: 3, utterance: 'c', file: join(inputs, 'c.wav'), fault: 'missing' }],
    warnings: [expect.stringMatching(/typo: .*no such file/)],
  })
})

test('it can be cancelled', async () => {
  const { project, elsewhere, move, lost } = await corpus()
  move('b.wav')
  await expect(relink(project, [elsewhere], cancelledAt('Comparing files'))).rejects.toThrow(/abort/)
  expect(await lost()).toEqual(['missing b.wav'])
})
