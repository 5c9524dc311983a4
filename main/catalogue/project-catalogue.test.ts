import iconv from 'iconv-lite'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { diphoneKey, groupTallies } from '../../common/catalogue.ts'
import { Planner } from '../align/plan.ts'
import { SoundTable } from '../align/sounds.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import { wavOf, workbench } from '../corpus/test-support.ts'
import { saveEntry } from '../lexicon/edit-lexicon.ts'
import { pronouncerOf } from '../lexicon/pronouncer.ts'
import { exportCatalogue, importCatalogue } from './catalogue-file.ts'
import { catalogueState } from './catalogue-state.ts'
import { editCatalogue } from './edit-catalogue.ts'
import { catalogueDiphones, editsOf } from './project-catalogue.ts'
import { tryPrompt } from './try-prompt.ts'

const EDITS = [
  { left: 'a', right: 'a', prompt: null },
  { left: 'gv', right: 'a', prompt: '아가' },
  { left: '_', right: 'r', prompt: '라마' },
]

test('edits add, remove and reword, and only differences from the default are kept', () => {
  const { project } = workbench()
  editCatalogue(project, EDITS)
  const diphones = catalogueDiphones(project)
  expect(diphones.map(diphoneKey)).not.toContain('a a')
  expect(diphones.findLast(({ group }) => group === 8)).toEqual({ left: '_', right: 'r', group: 8 })

  const back = [
    { left: 'gv', right: 'a', prompt: ' 어가다 '.normalize('NFD') },
    { left: '_', right: 'r', prompt: null },
  ]
  expect(editCatalogue(project, back)).toEqual(EDITS)
  expect(editsOf(project)).toEqual([EDITS[0]])
  expect(() => editCatalogue(project, [...EDITS, { left: 'g', right: 'g', prompt: '' }], true)).toThrow(
    'cannot follow',
  )
  expect(editsOf(project)).toEqual([EDITS[0]])
})

test('the corpus is counted by group', async () => {
  const { project, add } = workbench()
  await add({ one: '_:200 eo:100 gv:60 a:100 dv:60 a:100 _:200' })
  const { entries } = await catalogueState(project)
  // Groups 1 and 6 have two each, 4 and 9 one, and silence is always at hand.
  expect(groupTallies(entries).map(({ inCorpus }) => inCorpus)).toEqual([2, 0, 0, 1, 0, 2, 0, 0, 1, 0, 0, 1])
})

test("a corpus in hn1's symbols is counted in them, and one in no Korean set has no catalogue", async () => {
  const [hn1, other] = [workbench(), workbench()]
  await hn1.add({ one: '_:200 k_h:100 V:100 g:60 M:100 N:60 _:200' })
  const { entries } = await catalogueState(hn1.project)
  expect(
    entries
      .filter(({ instances }) => instances)
      .map(diphoneKey)
      .sort(),
  ).toEqual(['_ k', 'k eo', 'eo gv', 'gv eu', 'eu ng', 'ng _'].sort())
  expect(catalogueDiphones(hn1.project)).toContainEqual({ left: 'k_h', right: 'V', group: 1 })

  await other.add({ one: '_:200 zh:100 aa:100 rr:60 a:100 _:200' })
  expect(catalogueDiphones(other.project)).toEqual([])
  expect((await catalogueState(other.project)).fitsCorpus).toBe(false)
})

test('a prompt is checked with its pauses, and by the lexicon', async () => {
  const { project } = workbench()
  const has = async (left: string, right: string, prompt: string) =>
    tryPrompt(await pronouncerOf(project), { left, right }, prompt).hasDiphone
  expect(await has('a', 'gv', '아 가')).toBe(true)
  expect(await has('a', 'gv', '아, 가')).toBe(false)
  expect(await has('_', 'g', '아, 가')).toBe(true)
  expect(await has('dd', 'eui', '어띄다')).toBe(false)
  saveEntry(project, '어띄다', ['어띄다'])
  expect(await has('dd', 'eui', '어띄다')).toBe(true)
})

test('an export reads back as the same edits, and replaces nothing but an export', async () => {
  const [from, to] = [workbench(), workbench()]
  const file = join(from.root, 'catalogue.txt')
  exportCatalogue(undefined, file)
  editCatalogue(from.project, EDITS)
  exportCatalogue(from.project, file)
  expect(await importCatalogue(to.project, file)).toEqual({ diphones: 1692, earlierEdits: [], warnings: [] })
  expect(editsOf(to.project)).toHaveLength(EDITS.length)
  expect(editsOf(to.project)).toEqual(expect.arrayContaining(EDITS))

  from.put({ 'notes.txt': 'mine' })
  expect(() => exportCatalogue(from.project, join(from.inputs, 'notes.txt'))).toThrow(
    'is not an exported catalogue',
  )
  expect(readFileSync(join(from.inputs, 'notes.txt'), 'utf8')).toBe('mine')
})

test('a file in CP949 becomes the whole catalogue, with a warning of a prompt that lacks its diphone', async () => {
  const { project, put, inputs } = workbench()
  put({ 'small.txt': iconv.encode('a gv  아 가\r\n\r\n"gc"\t"n"\t"국내"\ta remark\r\n', 'cp949') })
  const { warnings } = await importCatalogue(project, join(inputs, 'small.txt'))
  expect(warnings.at(-1)).toBe('These diphones are not in their prompts: gc n.')
  expect((await catalogueState(project)).entries.map(({ prompt }) => prompt)).toEqual(['국내', '아 가'])
})

test.each([
  ['a a 아아\n가나다', ': Line 2: "가나다" is not two kr1 symbols'],
  ['# note\na V 아어', ': Line 2: "V" is not a symbol of kr1.'],
  ['a a 아아\na a 어아아', ': Line 2: a a has another prompt'],
  ['# note\n', ' lists no diphones.'],
])('the file %j is refused, and changes nothing', async (text, cause) => {
  const { project, put, inputs } = workbench()
  editCatalogue(project, EDITS)
  put({ 'bad.txt': text })
  await expect(importCatalogue(project, join(inputs, 'bad.txt'))).rejects.toThrow(`bad.txt${cause}`)
  expect(editsOf(project)).toEqual(EDITS)
})

test('the aligner holds a prompt to its standard reading, and leaves other text its variants', async () => {
  const { project, put, importAll, utterance } = workbench()
  const sound = wavOf('_:200 a:300 _:200')
  put({ 'prompt.wav': sound, 'word.wav': sound, 'transcripts.txt': 'prompt|어계다\nword|시계다\n' })
  await importAll()
  const planner = new Planner(project, new SoundTable(phoneSetOf(project)))
  const readingsOf = async (stem: string) =>
    (await planner.plan(utterance(stem))).parts[0]!.fills!.words[0]!.variants.map(
      ({ syllables }) => syllables[1]!.label,
    )
  expect(await readingsOf('prompt')).toEqual(['계'])
  expect(await readingsOf('word')).toEqual(['계', '게'])
})
