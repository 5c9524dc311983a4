import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { exportCorpus } from '../../export/export-corpus.ts'
import { quietJob } from '../../jobs/job.ts'
import { htkOf, wavOf, workbench } from '../test-support.ts'

const PHONES = 'sil:200 eo:200 b:100 a:300 sil:200'

async function rowsOut({ project, root }) {
  await exportCorpus(project, 'kr1', join(root, 'out'), quietJob)
  const rows = readFileSync(join(root, 'out', 'diphones.seg'), 'utf8')
    .trim()
    .split('\n')
  return rows.map((row) => row.split('\t').slice(1).join(' ')).sort()
}

test('rows alone give the phones that they name, and go out again as they came in', async () => {
  const bench = workbench()
  const rows = { 'a.wav': ['_ eo 2400 4500 3200', 'eo b 4500 7000 6400'], 'b.wav': ['b a 7100 10000 8000'] }
  const lines = Object.entries(rows).flatMap(([file, own]) => own.map((row) => `${file} ${row}\n`))
  bench.put({ 'a.wav': wavOf(PHONES), 'b.wav': wavOf(PHONES), 'kr1.seg': lines.reverse().join('') })
  expect((await bench.importAll()).skipped).toEqual([])

  expect(bench.utterance('a').annotation.tiers[0].items).toEqual([
    { sample: 0, label: '_', leadSample: 2400 },
    { sample: 3200, label: 'eo', midSample: 4500, chosenAs: '_ eo' },
    { sample: 6400, label: 'b', midSample: 7000, chosenAs: 'eo b' },
  ])
  expect(await rowsOut(bench)).toEqual(Object.values(rows).flat().sort())
})

test('beside phone labels, a row marks, moves and chooses its diphone, and a row that names other phones is left out', async () => {
  const bench = workbench()
  bench.put({ 'kr1.seg': 'b.d16 b a 7100 10000 8100\nb.d16 eo g 4500 7000 6400\n' })
  const { warnings } = await bench.add({ a: PHONES, b: PHONES })
  expect(warnings).toEqual([expect.stringMatching(/at 0\.400 s are not "eo g"/)])
  expect(bench.utterance('b').annotation.tiers[0].items.slice(2, 4)).toEqual([
    { sample: 6400, label: 'b', midSample: 7100 },
    { sample: 8100, label: 'a', midSample: 10_000, chosenAs: 'b a' },
  ])
  expect(await rowsOut(bench)).toContain('b a 7100 10000 8100')

  const { revision } = bench.utterance('b')
  await bench.importAll()
  expect(bench.utterance('b').revision).toBe(revision)
})

test('marks outlast an import of the same phones alone, and other phones say that they drop them', async () => {
  const { put, add, importAll, inputs, utterance } = workbench()
  put({ 'kr1.seg': 'a.d16 b a 7100 10000 8000\n' })
  await add({ a: PHONES })
  rmSync(join(inputs, 'kr1.seg'))
  expect((await importAll()).warnings).toEqual([])
  expect(utterance('a').annotation.tiers[0].items[3]).toMatchObject({ midSample: 10_000, chosenAs: 'b a' })

  put({ 'a.lab': htkOf('sil:200 eo:200 b:150 a:250 sil:200') })
  expect((await importAll()).warnings.join()).toMatch(/diphone marks .* Import them again/)
})

test('rows count at 16 kHz whatever the recording does, with a note', async () => {
  const { put, importAll, utterance } = workbench()
  put({ 'a.wav': wavOf(PHONES, 48_000), 'a.lab': htkOf(PHONES), 'kr1.seg': 'a.d16 b a 7100 10000 8000\n' })
  expect((await importAll()).warnings).toEqual([expect.stringMatching(/--time-scale 16000\/48000/)])
  expect(utterance('a').annotation.tiers[0].items[3]).toMatchObject({ sample: 24_000, midSample: 30_000 })
})

test("rows leave a person's choice and corrections alone", async () => {
  const { add, put, importAll, edit, utterance } = workbench()
  await add({ a: PHONES, b: PHONES })
  edit('a', { type: 'choose', index: 3, chosen: true })
  const corrected = utterance('a')
  put({ 'kr1.seg': 'a.wav b a 7100 10000 8100\nb.wav b a 7100 10000 8100\n' })
  const { warnings } = await importAll()
  expect(utterance('a')).toEqual(corrected)
  expect(utterance('b').annotation.tiers[0].items[3]).toEqual({ sample: 8100, label: 'a', midSample: 10_000 })
  expect(warnings.join('\n')).toMatch(/chosen instance already[^]*kr1\.seg: a: .*corrections are kept/)
})

test('a row beyond the end of its recording is refused', async () => {
  const { put, importAll } = workbench()
  put({ 'a.wav': wavOf(PHONES), 'kr1.seg': 'a.wav b a 71000 100000 81000\n' })
  expect((await importAll()).skipped[0].reason).toMatch(/"b a", at 5\.063 s, does not lie/)
})
