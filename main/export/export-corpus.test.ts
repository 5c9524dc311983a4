import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { setThresholds } from '../breaks/grading.ts'
import { importCorpus } from '../corpus/import/import-corpus.ts'
import { htkOf, wavOf, workbench } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { exportCorpus } from './export-corpus.ts'

async function corrected(format, sampleRate = 22_050) {
  const bench = workbench()
  await bench.add({ a: 'sil:100 n:100 a:200 sil:150 a:100 sil:100' }, sampleRate)
  bench.edit('a', { type: 'move', tier: 0, index: 2, sample: 4001 })
  bench.edit('a', { type: 'setBreak', index: 1, level: 3 })
  bench.edit('a', { type: 'setBreak', index: 2, level: 2 })
  bench.edit('a', { type: 'placeMark', index: 2, mark: 'midSample', sample: 5003 })
  bench.edit('a', { type: 'placeMark', index: 3, mark: 'leadSample', sample: Math.round(0.53 * sampleRate) })
  setThresholds(bench.project, [10, 20])
  const folder = join(bench.root, 'out')
  await exportCorpus(bench.project, format, folder, quietJob)
  return { ...bench, folder }
}

async function reimported({ inputs, folder }) {
  const { project, utterance } = workbench()
  await importCorpus(project, [join(inputs, 'a.wav'), folder], { lx: 'none' }, quietJob)
  return utterance('a').annotation
}

test.each(['textgrid', 'htk', 'mlf', 'xlabel', 'ctm', 'audacity', 'csv', 'hts'])(
  'corrected labels come back from %s exact to the sample',
  async (format) => {
    const bench = await corrected(format)
    const plain = ({ tiers }) => tiers[0].items.map(({ sample, label }) => [sample, label])
    const back = plain(await reimported(bench)).map(([sample, label]) => [
      sample,
      label.replace('pau', 'sil'),
    ])
    expect(back).toEqual(plain(bench.utterance('a').annotation))
  },
)

test('HTK times are in 100 ns', async () => {
  const { folder } = await corrected('htk', 16_000)
  expect(readFileSync(join(folder, 'a.lab'), 'utf8')).toBe(
    htkOf('sil:100 n:150.0625 a:149.9375 sil:150 a:100 sil:100'),
  )
})

test("a TextGrid carries a person's break levels and mid-points back in, and leaves the rest automatic", async () => {
  const { tiers } = await reimported(await corrected('textgrid'))
  expect(tiers.map((tier) => tier.name)).toEqual(['phones', 'words'])
  expect(tiers[0].items.map(({ sample, label, ...decisions }) => decisions)).toEqual([
    {},
    { breakAfter: 3 },
    { breakAfter: 2, midSample: 5003 },
    { leadSample: 11_687 },
    {},
    {},
  ])
})

test('an export replaces an earlier export, but never the files that were imported', async () => {
  const { project, inputs, folder } = await corrected('htk')
  expect((await exportCorpus(project, 'htk', folder, quietJob)).warnings).toEqual([])
  expect((await exportCorpus(project, 'xlabel', folder, quietJob)).warnings).toEqual([
    expect.stringMatching(/^a\.lab: It held htk labels, and was replaced/),
  ])
  const imported = readFileSync(join(inputs, 'a.lab'), 'utf8')
  await expect(exportCorpus(project, 'xlabel', inputs, quietJob)).rejects.toThrow(/would write over .*a\.lab/)
  expect(readFileSync(join(inputs, 'a.lab'), 'utf8')).toBe(imported)
})

test('an export does not replace a transcript of the same name', async () => {
  const { project, folder } = await corrected('htk')
  writeFileSync(join(folder, 'a.txt'), '나 아\n')
  await expect(exportCorpus(project, 'audacity', folder, quietJob)).rejects.toThrow(
    /a\.txt, which is no export/,
  )
  expect(readFileSync(join(folder, 'a.txt'), 'utf8')).toBe('나 아\n')
  expect(readdirSync(folder)).toEqual(['a.lab', 'a.txt'])
})

test('a CSV row has the break after its phone, and who moved its start from where', async () => {
  const { folder } = await corrected('csv', 16_000)
  const [header, , n, a] = readFileSync(join(folder, 'labels.csv'), 'utf8').split('\r\n')
  expect(header).toBe('\ufeffutterance,tier,start,end,label,break_after,corrected_by,machine_start,status')
  expect(n).toBe('a,phones,0.1000000,0.2500625,n,3,,,edited')
  expect(a).toMatch(/^a,phones,0\.2500625,0\.4000000,a,2,.+,0\.2000000,edited$/)
})

test.each([
  ['textgrid', 'a.TextGrid'],
  ['csv', 'labels.csv'],
  ['ctm', 'words.ctm'],
  ['audacity', 'words/a.txt'],
])('%s takes an utterance that has words and no phones', async (format, file) => {
  const { put, importAll, project, root } = workbench()
  const words = 'sil:100 학생:300 sil:100'
  put({ 'a.wav': wavOf(words), 'bare.wav': wavOf(words) })
  await importAll()
  const run = () => exportCorpus(project, format, join(root, 'out'), quietJob)
  await expect(run()).rejects.toThrow(/No utterance has labels/)

  put({ 'a.wrd': htkOf(words) })
  await importAll()
  expect(await run()).toMatchObject({ files: 1, warnings: ['bare: Left out, for want of labels.'] })
  expect(readFileSync(join(root, 'out', file), 'utf8')).toContain('학생')
})
