import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { undo } from '../corpus/history.ts'
import { wavOf, workbench } from '../corpus/test-support.ts'
import { exportCorpus } from '../export/export-corpus.ts'
import { quietJob } from '../jobs/job.ts'
import { kr1FileNamer } from '../labels/kr1-writer.ts'
import { chooseInstance } from './choose-instance.ts'
import { rankInstances } from './rank-instances.ts'

const WAV_HEADER_BYTES = 44

async function exported({ project, root }) {
  const folder = join(root, 'kr1')
  const report = await exportCorpus(project, 'kr1', folder, quietJob)
  const lines = readFileSync(join(folder, 'diphones.seg'), 'utf8').trimEnd().split('\n')
  return { report, lines, clip: (name) => readFileSync(join(folder, 'WAV', name)) }
}

test("the kr1 paper's six rows come out of recordings marked as theirs were", async () => {
  const rows = [
    ['a-a.d16', 'a', 'a', 4526, 7374, 5844],
    ['a-ae.d16', 'a', 'ae', 5148, 7757, 6306],
    ['a-b.d16', 'a', 'b', 3741, 5334, 4868],
    ['a-bb.d16', 'a', 'bb', 2874, 4971, 3619],
    ['a-bc.d16', 'a', 'bc', 4274, 6918, 5346],
    ['a-ch.d16', 'a', 'ch', 2342, 4443, 3062],
  ]
  const bench = workbench()
  await bench.add(
    Object.fromEntries(
      rows.map(([, , right, , , boundary]) => [
        right,
        `sil:100 a:${boundary / 16 - 100} ${right}:200 sil:200`,
      ]),
    ),
  )
  for (const [, , stem, start, end] of rows) {
    bench.edit(stem, { type: 'placeMark', index: 1, mark: 'midSample', sample: start })
    bench.edit(stem, { type: 'placeMark', index: 2, mark: 'midSample', sample: end })
  }
  const { lines } = await exported(bench)
  expect(lines.filter((line) => /\ta\t[^_\t]+\t\d+\t\d+\t/.test(line))).toEqual(
    rows.map((row) => row.join('\t')),
  )
})

test('a diphone of a long recording is its own samples, with 800 more on each side', async () => {
  const bench = workbench()
  const phones = 'sil:2000 a:200 n:100 i:200 sil:500'
  await bench.add({ long: phones })
  const { lines, clip } = await exported(bench)
  expect(lines).toContain('a-n.d16\ta\tn\t800\t3200\t2400')
  const from = WAV_HEADER_BYTES + 2 * (2100 * 16 - 800)
  expect(
    clip('a-n.d16')
      .subarray(0, 8000)
      .equals(wavOf(phones).subarray(from, from + 8000)),
  ).toBe(true)
})

test('at another rate, and at the edge of a recording, rows still keep the rules', async () => {
  const bench = workbench()
  await bench.add({ short: 'a:40 n:60' }, 44_100)
  const { lines, clip, report } = await exported(bench)
  expect(lines).toEqual(['a-n.d16\ta\tn\t800\t1600\t1120'])
  expect(clip('a-n.d16').length / 2).toBeGreaterThanOrEqual(2400)
  expect(
    clip('a-n.d16')
      .subarray(0, 900)
      .some((byte) => byte !== 0),
  ).toBe(true)
  expect(report.warnings).toEqual([expect.stringMatching(/a-n\.d16: .*mirrored/)])
})

test('file names are safe for make, and differ even where case is ignored', () => {
  const name = kr1FileNamer()
  expect([name('a', 's'), name('a', 'S'), name('ts\\', 'a:'), name('../', 'ᅡ')]).toEqual([
    'a-s.d16',
    'a-S-2.d16',
    'tsx5c-ax3a.d16',
    'x2ex2ex2f-x1161.d16',
  ])
})

test("the most typical instance is the default; a person's choice replaces it, follows edits and undoes as one", async () => {
  const bench = workbench()
  const { project, edit, utterance } = bench
  const withVowel = (ms) => `sil:200 a:${ms} n:80 sil:200`
  await bench.add({ fast: withVowel(40), slow: withVowel(300), usual: withVowel(100) })
  const best = async () =>
    (await rankInstances(project, { left: 'a', right: 'n' })).filter(
      (row, at) => at === 0 || row.chosenByHand,
    )
  const choose = (stem, boundarySample) =>
    chooseInstance(project, 'a', 'n', { utteranceId: utterance(stem).id, boundarySample })
  expect(await best()).toMatchObject([{ stem: 'usual', chosenByHand: false }])

  choose('slow', 8000)
  edit('slow', { type: 'move', tier: 0, index: 2, sample: 7840 })
  expect((await exported(bench)).lines).toContain('a-n.d16\ta\tn\t5520\t8560\t7840')
  expect(() => choose('slow', 8000)).toThrow(/edited since/)

  choose('fast', 3840)
  expect(await best()).toMatchObject([{ stem: 'fast', chosenByHand: true }])
  undo(project)
  expect(await best()).toMatchObject([{ stem: 'slow', chosenByHand: true }])
  edit('slow', { type: 'relabel', tier: 0, index: 2, label: 'm' })
  expect(await best()).toMatchObject([{ stem: 'usual', chosenByHand: false }])
})

test('of equal instances, a corrected one is preferred, then a finished one, and last one with no margin', async () => {
  const { add, edit, project } = workbench()
  const phones = 'sil:200 a:60 n:60 sil:200'
  await add({ a_edge: 'a:60 n:60 sil:200', b_plain: phones, c_done: phones, d_corrected: phones })
  edit('c_done', { type: 'setDone', done: true })
  edit('d_corrected', { type: 'placeMark', index: 1, mark: 'midSample', sample: 3600 })
  const ranked = await rankInstances(project, { left: 'a', right: 'n' })
  expect(ranked.map(({ stem }) => stem)).toEqual(['d_corrected', 'c_done', 'b_plain', 'a_edge'])
})

test('a row that MBROLATOR may fail on is named', async () => {
  const bench = workbench()
  await bench.add({ odd: 'sil:200 a:4 n:4 i:1600 sil:200' })
  expect((await exported(bench)).report.warnings).toEqual([
    expect.stringMatching(/^a-n\.d16: It is too short/),
    expect.stringMatching(/^i-_\.d16, n-i\.d16: It may be too long/),
  ])
})
