import { readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs'
import { basename, join, relative } from 'node:path'
import { describe, expect, test } from 'vitest'
import { timedLabels } from '../../../common/test-support.ts'
import { encodeWav } from '../../audio/write-audio.ts'
import { packagePath } from '../../files/package-root.ts'
import { quietJob } from '../../jobs/job.ts'
import { writeTextGrid } from '../../labels/textgrid-writer.ts'
import { historyOf, undo } from '../history.ts'
import { locateRecording } from '../recordings.ts'
import { cancelledAt, htkOf, voiceOf, wavOf, workbench } from '../test-support.ts'
import { corpusTotals, listUtterances } from '../utterances.ts'
import { importCorpus } from './import-corpus.ts'

const PHONES = 'sil:100 n:100 a:200 sil:100'
const pairs = (tier) => tier.items.map(({ sample, label }) => `${sample} ${label}`)
const reasons = (report) =>
  Object.fromEntries(report.skipped.map(({ file, reason }) => [basename(file), reason]))
const grid = (tiers) =>
  writeTextGrid(
    Object.entries(tiers).map(([name, items]) => ({
      name,
      kind: 'interval',
      items: items.map(([start, end, label]) => ({ start, end, label })),
    })),
    0.5,
  )
const GRID = grid({
  words: [[0.1, 0.4, '나']],
  phones: [
    [0.1, 0.2, 'n'],
    [0.2, 0.4, 'a'],
  ],
})

test('files of every format pair up by stem across folders, composed or not', async () => {
  const { put, importAll, utterance, project } = workbench()
  const stems = ['htk', 'mlf', 'xlabel', '학생']
  put({
    ...Object.fromEntries(stems.map((stem) => [`wav/${stem.normalize('NFD')}.WAV`, wavOf(PHONES)])),
    'lab/htk.lab': htkOf(PHONES),
    'all.mlf': `#!MLF!#\n"*/mlf.lab"\n${htkOf(PHONES)}.\n`,
    'lab/xlabel.lab': '#\n0.1 125 sil\n0.2 125 n\n0.4 125 a\n0.5 125 sil\n',
    'grids/학생.TextGrid': GRID,
    'txt/htk.txt': '나는 간다.',
    'txt.done.data': '( mlf "너는 온다." )\n( 학생 "학생이다." )\n',
  })
  expect(await importAll()).toMatchObject({ imported: { length: 10 }, skipped: [], warnings: [] })
  expect(corpusTotals(project)).toEqual({ utterances: 4, seconds: 2, phones: 8 })
  for (const stem of stems)
    expect(pairs(utterance(stem).annotation.tiers[0]).slice(1, 3)).toEqual(['1600 n', '3200 a'])
  expect(pairs(utterance('학생').annotation.tiers[1])).toEqual(['0 ', '1600 나', '6400 '])
  expect(stems.map((stem) => utterance(stem).text)).toEqual(['나는 간다.', '너는 온다.', '', '학생이다.'])
})

test('each broken or mismatched file is named with its cause, and the rest imports', async () => {
  const { put, importAll, inputs, project } = workbench()
  put({
    ...Object.fromEntries(['good', 'long', 'overlap', 'typo'].map((stem) => [`${stem}.wav`, wavOf(PHONES)])),
    'good.lab': htkOf(PHONES),
    'long.lab': htkOf('sil:100 n:400 a:900'),
    'overlap.lab': '0 3000000 n\n2000000 5000000 a\n',
    'typo.lab': '0 1000000 sil\n1000000 2x00000 n\n2000000 5000000 a\n',
    'orphan.lab': htkOf(PHONES),
    'cut.wav': wavOf(PHONES).subarray(0, 30),
    'empty.wav': '',
    '.DS_Store': 'x',
  })
  symlinkSync(join(inputs, 'nowhere'), join(inputs, 'dangling.wav'))
  symlinkSync(inputs, join(inputs, 'loop'))
  const report = await importAll()

  expect(reasons(report)).toEqual({
    'long.lab': expect.stringMatching(/run to 1\.400 s, but the recording ends at 0\.500 s/),
    'overlap.lab': expect.stringMatching(/"a" starts at 0\.200 s, before "n" ends/),
    'typo.lab': expect.stringMatching(/line 2/i),
    'orphan.lab': expect.stringMatching(/no usable recording named orphan/),
    'cut.wav': expect.stringMatching(/cut|ends|damaged/),
    'empty.wav': expect.stringMatching(/empty/),
    'dangling.wav': expect.stringMatching(/no such file/),
    '.DS_Store': 'It is hidden.',
    loop: expect.stringMatching(/read already/),
  })
  expect(report.warnings).toEqual(['long, overlap, typo: It has no phone labels yet.'])
  const accounted = [...report.imported, ...report.skipped].map(({ file }) => relative(inputs, file))
  expect(accounted.sort()).toEqual(readdirSync(inputs).sort())
  expect(listUtterances(project).map(({ stem, status }) => `${stem} ${status}`)).toEqual([
    'good automatic',
    'long unlabelled',
    'overlap unlabelled',
    'typo unlabelled',
  ])
})

test('a link is read once under its own name, and again under another', async () => {
  const { put, importAll, inputs, project } = workbench()
  put({ 'a.wav': wavOf(PHONES), 'links/b.lab': htkOf(PHONES) })
  for (const name of ['a.wav', 'b.wav']) symlinkSync(join(inputs, 'a.wav'), join(inputs, 'links', name))
  expect(reasons(await importAll())).toEqual({ 'a.wav': expect.stringMatching(/read already/) })
  expect(listUtterances(project).map(({ stem, phones }) => [stem, phones])).toEqual([
    ['a', 0],
    ['b', 2],
  ])
})

test('a zero-length sp is dropped, and a slight overshoot is trimmed with a note', async () => {
  const { put, importAll, utterance } = workbench()
  put({ 'a.wav': wavOf(PHONES), 'a.lab': htkOf('sil:100 n:100 sp:0 a:200 sil:115') })
  expect((await importAll()).warnings).toEqual([expect.stringMatching(/a\.lab: .*trimmed/)])
  expect(pairs(utterance('a').annotation.tiers[0])).toEqual(['0 sil', '1600 n', '3200 a', '6400 sil'])
})

test('the entries of an MLF that have no recording are named, and the others used', async () => {
  const { put, importAll } = workbench()
  put({
    'a.wav': wavOf(PHONES),
    'all.mlf': `#!MLF!#\n${['a', 'b', 'c'].map((stem) => `"*/${stem}.lab"\n${htkOf(PHONES)}.\n`).join('')}`,
  })
  expect(await importAll()).toMatchObject({
    skipped: [],
    warnings: [expect.stringMatching(/all\.mlf: b, c: There is no usable recording/)],
  })
})

test.each(['together', 'one after the other'])(
  "another speaker's namesake is refused with its labels, imported %s",
  async (order) => {
    const { put, importAll, utterance, project, inputs } = workbench()
    put({
      'one/wav/a.wav': wavOf(PHONES),
      'two/wav/a.wav': wavOf('sil:100 i:400'),
      'two/lab/a.lab': htkOf('sil:100 i:400'),
    })
    const importOf = (speaker) => importCorpus(project, [join(inputs, speaker)], { lx: 'detect' }, quietJob)
    const report =
      order === 'together' ? await importAll() : await importOf('one').then(() => importOf('two'))
    expect(reasons(report)).toEqual({
      'a.wav': expect.stringMatching(/has the name a already/),
      'a.lab': expect.stringMatching(/Its recording.* was not imported/),
    })
    expect(pairs(utterance('a').annotation.tiers[0])).toEqual(['0 '])
  },
)

test('a FLAC that is damaged behind its header is refused', async () => {
  const { put, importAll } = workbench()
  put({ 'a.flac': readFileSync(packagePath('resources/demo/demo_001.flac')).fill(0x55, 50_000, 50_400) })
  expect(reasons(await importAll())).toEqual({ 'a.flac': expect.stringMatching(/damaged/) })
})

test("another tool's break levels go to the joins at which they are marked", async () => {
  const { put, importAll, utterance } = workbench()
  const phones = timedLabels('n:80 a:20 sil:300 i:100').map(({ label, startMs, endMs }) => ({
    label,
    start: startMs / 1000,
    end: endMs / 1000,
  }))
  const tiers = [
    { name: 'phones', kind: 'interval', items: phones },
    { name: 'breaks', kind: 'point', items: [{ start: 0.1, end: 0.1, label: '3' }] },
  ]
  put({ 'a.wav': wavOf(PHONES), 'a.TextGrid': writeTextGrid(tiers, 0.5) })
  await importAll()
  expect(utterance('a').annotation.tiers[0].items.map((item) => item.breakAfter)).toEqual([
    undefined,
    3,
    undefined,
    undefined,
  ])
})

test('the Lx channel is found, can be named, and stays as named', async () => {
  const { put, importAll, utterance, project } = workbench()
  const { speech, lx } = voiceOf(PHONES)
  put({
    'a.wav': encodeWav({ sampleRate: 16_000, channels: [lx, speech] }),
    'b.wav': encodeWav({ sampleRate: 16_000, channels: [speech, speech] }),
  })
  const channels = async (stem) => {
    const { speechChannel, lxChannel } = await locateRecording(project, utterance(stem).id)
    return [speechChannel, lxChannel]
  }
  await importAll()
  expect([await channels('a'), await channels('b')]).toEqual([
    [1, 0],
    [0, null],
  ])
  await importAll({ lx: 2 })
  await importAll()
  expect(await channels('a')).toEqual([0, 1])
})

describe('importing again', () => {
  async function corrected() {
    const bench = workbench()
    await bench.add({ a: PHONES, b: PHONES })
    bench.edit('a', { type: 'move', tier: 0, index: 1, sample: 1700 })
    return bench
  }

  test('updates uncorrected labels, and never a correction', async () => {
    const { put, importAll, utterance } = await corrected()
    const realigned = htkOf('sil:120 n:80 a:200 sil:100')
    put({ 'a.lab': realigned, 'b.lab': realigned })
    const report = await importAll()
    expect(reasons(report)).toEqual({ 'a.lab': expect.stringMatching(/corrections are kept/) })
    expect(report.warnings).toEqual([expect.stringMatching(/b\.lab: It replaces the uncorrected labels/)])
    expect(['a', 'b'].map((stem) => utterance(stem).annotation.tiers[0].items[1].sample)).toEqual([
      1700, 1920,
    ])
  })

  test.each([
    ['new labels', { 'a.lab': htkOf('a:500') }, null],
    ['a new recording', { 'a.wav': wavOf('a:300') }, null],
    ['another utterance', { 'b.lab': htkOf('a:500') }, 'move boundary in a'],
  ])('with %s, keeps only a redo that still fits', async (_, files, redo) => {
    const { put, importAll, project } = await corrected()
    undo(project)
    put(files)
    await importAll()
    expect(historyOf(project).redo).toBe(redo)
  })

  test.each([
    ['with phones', GRID],
    ['alone', grid({ words: [[0.1, 0.4, '나']] })],
  ])(
    'adds words that come %s to a corrected utterance, with their edges on the moved boundaries',
    async (_, file) => {
      const { put, importAll, utterance } = await corrected()
      put({ 'a.TextGrid': file })
      await importAll()
      expect(pairs(utterance('a').annotation.tiers[1])).toEqual(['0 ', '1700 나', '6400 '])
    },
  )

  test('leaves a word edge that sits on a boundary as corrected', async () => {
    const { put, importAll, utterance, edit } = await corrected()
    edit('a', { type: 'move', tier: 0, index: 2, sample: 4000 })
    edit('a', { type: 'move', tier: 0, index: 1, sample: 3200 })
    put({ 'a.TextGrid': grid({ words: [[0.2, 0.4, '나']] }) })
    await importAll()
    expect(pairs(utterance('a').annotation.tiers[1])).toEqual(['0 ', '3200 나', '6400 '])
  })

  test('leaves a tier that a person has emptied', async () => {
    const { put, importAll, utterance, edit } = await corrected()
    edit('a', { type: 'insert', tier: 1, sample: 900 })
    put({ 'a.TextGrid': GRID })
    await importAll()
    expect(pairs(utterance('a').annotation.tiers[1])).toEqual(['0 ', '900 '])
  })

  test('refuses a recording that the corrections would not fit', async () => {
    const { put, importAll, utterance, project } = await corrected()
    put({ 'a.wav': wavOf('a:900') })
    await expect(locateRecording(project, utterance('a').id)).rejects.toThrow(/a\.wav has changed/)
    expect(reasons(await importAll())['a.wav']).toMatch(/corrections would not fit/)
    expect(utterance('a').annotation).toMatchObject({ sampleCount: 8000, status: 'edited' })
  })

  test('relinks recordings that were moved', async () => {
    const { root, inputs, utterance, project } = await corrected()
    const moved = join(root, 'moved')
    renameSync(inputs, moved)
    await expect(locateRecording(project, utterance('a').id)).rejects.toThrow(/a\.wav is missing/)
    await importCorpus(project, [moved], { lx: 'detect' }, quietJob)
    expect((await locateRecording(project, utterance('a').id)).path).toBe(join(moved, 'a.wav'))
    expect(utterance('a').annotation.tiers[0].items[1].sample).toBe(1700)
  })
})

test('an import cancelled while reading leaves the project as it was', async () => {
  const { put, inputs, project } = workbench()
  put({ 'a.wav': wavOf(PHONES) })
  await expect(
    importCorpus(project, [inputs], { lx: 'detect' }, cancelledAt('Reading files')),
  ).rejects.toThrow(/abort/i)
  expect(listUtterances(project)).toEqual([])
})
