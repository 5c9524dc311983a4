import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { commonestOfEachMatch } from '../../common/coverage.ts'
import { apiOn } from '../api/test-support.ts'
import { cancelledAt, workbench } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { buildVoice } from '../voice/build-voice.ts'
import { coverageOf } from './coverage.ts'

async function smallVoice() {
  const bench = workbench()
  await bench.add({
    u: 'sil:100 n:80 a:120 m:80 a:120 sil:100',
    v: 'sil:100 d:80 a:120 sil:100',
    w: 'sil:100 p:80 i:120 sil:100',
    x: 'sil:100 ya:120 sil:100',
  })
  const voice = join(bench.root, 'voice')
  await buildVoice(bench.project, voice, quietJob)
  return { ...bench, voice, cover: (text, job = quietJob) => coverageOf(voice, { text }, job) }
}

const tally = (counts) => ({ exact: 0, similar: 0, broad: 0, any: 0, lacking: 0, ...counts })
const listed = ({ missing }) => missing.map(({ name, count, match }) => `${count} ${name} ${match}`)

test("a voice's own sentences are covered exactly, as phones and as Korean text", async () => {
  const { cover } = await smallVoice()
  expect(await cover('n a m a\n나마\n\n다')).toEqual({
    sentences: 3,
    phones: tally({ exact: 10 }),
    triphones: tally({ exact: 6 }),
    missing: [],
    lackingPhones: [],
    warnings: [],
  })
})

test('each fallback is counted by phones and by triphones, the commonest first', async () => {
  const { cover } = await smallVoice()
  // ya is like a, but follows only a pause. p and d are only both stops, and a and i only both vowels.
  const coverage = await cover('d ya\nd a\np a\np a\np a')
  expect(coverage.phones).toEqual(tally({ exact: 2, similar: 1, broad: 6, any: 1 }))
  expect(coverage.triphones).toEqual(tally({ exact: 2, similar: 1, broad: 2, any: 1 }))
  expect(listed(coverage)).toEqual(['3 #4p0a broad', '3 p0a4# broad', '1 #4d0ya similar', '1 d0ya4# any'])
})

test('a phone that the voice lacks is named, also where another stands in, with its shortest example', async () => {
  const { cover } = await smallVoice()
  const { lackingPhones, phones, missing } = await cover('나마 나마 타\n나 타\nn a zz')
  expect([lackingPhones, phones.lacking]).toEqual([['t', 'zz'], 3])
  expect(missing.filter(({ match }) => match === 'lacking')).toEqual([
    {
      name: expect.stringMatching(/^a\dt0a$/),
      count: 2,
      match: 'lacking',
      example: '타',
      sentence: '나 타',
      index: 2,
    },
    { name: 'a0zz4#', count: 1, match: 'lacking', example: 'n a zz', sentence: 'n a zz', index: 2 },
  ])
})

test('an empty text and a missing file are refused, and the work can be cancelled', async () => {
  const { cover, voice, root } = await smallVoice()
  await expect(cover(' \n')).rejects.toThrow(/The text is empty/)
  await expect(coverageOf(voice, { file: join(root, 'no.txt') }, quietJob)).rejects.toThrow(
    /no\.txt.*no such file/,
  )
  await expect(cover('n a', cancelledAt('Matching triphones'))).rejects.toThrow(/abort/i)
})

test('the studio exports the missing triphones of the coverage that it last measured', async () => {
  const { project, voice, root } = await smallVoice()
  const { post } = await apiOn(project)
  const [text, file] = [join(root, 'text.txt'), join(root, 'missing.csv')]
  writeFileSync(text, '\ufeff파\r\n', 'utf16le')
  const { id } = (await post('speak/coverage', { voice, source: { file: text } })).body
  await vi.waitFor(async () => expect((await post('jobs/get', { id })).body.state).toBe('done'), 20_000)
  expect((await post('speak/export-missing', { jobId: id + 1, file })).status).toBe(400)
  await post('speak/export-missing', { jobId: id, file })
  expect(readFileSync(file, 'utf8').trim().split('\r\n')).toEqual([
    'triphone,count,best_match,example,sentence',
    '#4p0a,1,broad,파,파',
    'p0a4#,1,broad,파,파',
  ])
})

test('a rare kind of match is not crowded out of what the page gets', () => {
  const missing = [...Array(1500).fill('similar'), 'lacking'].map((match, rank) => ({ match, rank }))
  expect(commonestOfEachMatch(missing)).toEqual([...missing.slice(0, 1000), missing[1500]])
})
