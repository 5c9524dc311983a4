import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, expect, test, vi } from 'vitest'
import type { ScriptRequest } from '../../common/api/script.ts'
import { DEFAULT_SCRIPT_OPTIONS } from '../../common/script.ts'
import type { Project } from '../corpus/project.ts'
import { cancelledAt, scratchFolder, workbench } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { saveEntry } from '../lexicon/edit-lexicon.ts'
import { projectWith } from '../lexicon/test-support.ts'
import { chooseScript } from './choose-script.ts'
import { saveScript } from './save-script.ts'

beforeEach(() => void vi.stubEnv('MADI_HOME', scratchFolder()))

function choose(text: string, options: Partial<ScriptRequest> = {}, project?: Project, job = quietJob) {
  const defaults = { ...DEFAULT_SCRIPT_OPTIONS, minWords: 1, startsFromCorpus: true }
  return chooseScript({ ...defaults, source: { text }, ...options }, project, job)
}
const textsOf = async (...given: Parameters<typeof choose>) =>
  (await choose(...given)).sentences.map(({ text }) => text)

test('a sentence adds the triphones of its sound, those of its particle first', async () => {
  // 국물 is said 궁물, and the particle 이 takes the ㄹ as its onset.
  const { sentences, textUnits, runningCoverage } = await choose('국물이')
  const adds = ['u-r+i', 'r-i+_', '_-g+u', 'g-u+ng', 'u-ng+m', 'ng-m+u', 'm-u+r']
  expect(sentences).toEqual([{ text: '국물이', line: 1, words: 1, phones: 7, adds, functionAdds: 2 }])
  expect([textUnits, runningCoverage]).toEqual([7, 1])
})

test('diphones run into the pauses of punctuation, and running coverage counts each occurrence', async () => {
  const script = await choose('나무, 나무\n오', { unit: 'diphone', sentences: 1 })
  expect(script.sentences[0]!.adds).toEqual(['_-n', 'n-a', 'a-m', 'm-u', 'u-_'])
  expect(script).toMatchObject({ covered: 5, textUnits: 7, runningCoverage: 10 / 12 })
})

test('lines are split into sentences, and what is repeated or cannot be read is left out', async () => {
  const script = await choose(
    ['비가 온다. 눈이 와요.', 'Plain English', '', '비가 온다.'.normalize('NFD'), '山이 높다'].join('\n'),
  )
  expect(script.sentences.map(({ text }) => text).sort()).toEqual(['눈이 와요.', '비가 온다.'])
  expect(script.warnings).toEqual([
    expect.stringMatching(/without Hangul.*: 2\.$/),
    expect.stringMatching(/cannot read.*: 5\.$/),
    expect.stringContaining('2 of the 500'),
  ])
})

test('the range of words and the choice of Hangul alone bar sentences', async () => {
  const text = '나무\n사과 3개\n바다가 넓다\n오늘 하늘이 맑다'
  expect(await textsOf(text, { minWords: 2, maxWords: 2, isHangulOnly: true })).toEqual(['바다가 넓다'])
  await expect(choose(text, { minWords: 4 })).rejects.toThrow('has 4 to 20 words')
  await expect(choose('Plain English')).rejects.toThrow('no Korean sentence')
})

test('a struck sentence gives way to the next best, and the kept ones stay in their order', async () => {
  const text = '소\n바다\n고구마\n해바라기'
  expect(await textsOf(text, { sentences: 3 })).toEqual(['해바라기', '고구마', '바다'])
  const options = { sentences: 3, struck: ['고구마'], kept: ['바다', '고구마', '해바라기'] }
  expect(await textsOf(text, options)).toEqual(['바다', '해바라기', '소'])
})

test('what the labels have is not asked for again', async () => {
  const { project, add } = workbench()
  await add({ u1: 'sil:100 n:80 a:80 m:80 u:80 sil:100' })
  const script = await choose('나무\n나비', {}, project)
  expect(script.sentences).toMatchObject([{ text: '나비', adds: ['n-a+bv', 'a-bv+i', 'bv-i+_'] }])
  expect(script).toMatchObject({ coveredBefore: 4, covered: 7 })
  expect(await textsOf('나무\n나비', { startsFromCorpus: false }, project)).toEqual(['나무', '나비'])
})

test('an utterance without labels counts by its transcript, and a corpus of another language is refused', async () => {
  const script = await choose('궁물\n바다', {}, projectWith(['국물', 'plain English']).project)
  expect(script.sentences.map(({ text }) => text)).toEqual(['바다'])
  expect(script.warnings[0]).toMatch(/^Not counted.*: u2\.$/)
  await expect(choose('바다', {}, projectWith(['plain English']).project)).rejects.toThrow('no Korean labels')
})

test('a text is pronounced once, until the lexicon changes or what was kept is damaged', async () => {
  const { project } = projectWith([])
  async function run(options: Partial<ScriptRequest> = {}) {
    const stages = new Set<string>()
    const script = await choose('버스', options, project, {
      ...quietJob,
      report: ({ stage }) => stages.add(stage),
    })
    return [stages.has('Pronouncing'), script.sentences[0]!.adds[0]]
  }
  expect(await run()).toEqual([true, '_-b+eo'])
  expect(await run({ unit: 'diphone' })).toEqual([false, '_-b'])
  const folder = join(project.folder, 'cache', 'script')
  const file = join(folder, readdirSync(folder)[0]!)
  writeFileSync(file, readFileSync(file).subarray(0, -2))
  expect(await run()).toEqual([true, '_-b+eo'])
  saveEntry(project, '버스', ['뻐쓰'])
  expect(await run()).toEqual([true, '_-bb+eo'])
})

test.each(['Pronouncing', 'Choosing sentences'])('it can be cancelled at "%s"', async (stage) => {
  await expect(choose('나무', {}, undefined, cancelledAt(stage))).rejects.toThrow(/abort/i)
})

test('a script replaces the one that was saved before it, and no other file', () => {
  const folder = scratchFolder()
  const [file, novel] = [join(folder, 'script.txt'), join(folder, 'novel.txt')]
  writeFileSync(novel, '소설')
  saveScript(file, ['나무'])
  saveScript(file, ['나무', '바다'])
  expect(() => saveScript(novel, ['나무'])).toThrow('is there already')
  expect([file, novel].map((path) => readFileSync(path, 'utf8'))).toEqual(['나무\n바다\n', '소설'])
})
