import { expect, test } from 'vitest'
import { diphoneKey, type CatalogueEntry } from '../../common/catalogue.ts'
import { filterCatalogue, promptsOf, type CatalogueFilter } from './catalogue-filter.ts'

function entry(
  key: string,
  group: number,
  prompt: string,
  more: Partial<CatalogueEntry> = {},
): CatalogueEntry {
  const [left = '', right = ''] = key.split(' ')
  const plain = { defaultPrompt: prompt, unspellable: null, isFaulty: false, instances: 0 }
  return { left, right, group, prompt, labels: { left, right }, ...plain, ...more }
}

const entries = [
  entry('gv a', 1, '어가다', { instances: 2, labels: { left: 'g', right: 'a' } }),
  entry('gc n', 5, ''),
  entry('a gv', 6, '아가', { defaultPrompt: '어아가' }),
  entry('_ _', 12, ''),
]
const state = { entries, removed: [entry('a a', 2, '어아아다')], fitsCorpus: true }

test.each<[Partial<CatalogueFilter>, string[]]>([
  [{ group: 5 }, ['gc n']],
  [{ part: 'missing' }, ['gc n', 'a gv']],
  [{ part: 'unprompted' }, ['gc n']],
  [{ part: 'edited' }, ['a gv']],
  [{ part: 'removed' }, ['a a']],
  [{ query: 'gv' }, ['gv a', 'a gv']],
  [{ query: 'a-gv ' }, ['a gv']],
  [{ query: '가다' }, ['gv a']],
])('the filter %j shows %j', (filter, keys) => {
  expect(filterCatalogue(state, { group: null, part: 'all', query: '', ...filter }).map(diphoneKey)).toEqual(
    keys,
  )
})

test('only what has a prompt is recorded, for its diphone as the labels write it', () => {
  expect(promptsOf(entries.slice(0, 2))).toEqual([{ text: '어가다', diphone: { left: 'g', right: 'a' } }])
})
