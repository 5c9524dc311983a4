import { expect, test } from 'vitest'
import { matchTitles } from './title-match.ts'

const [view, play] = [
  { en: 'View', ko: '보기' },
  { en: 'Play', ko: '재생' },
]
const ITEMS = [
  { title: { en: 'Play the view', ko: '화면 구간 재생' }, group: play },
  { title: { en: 'Zoom to the selection', ko: '선택 구간 확대' }, group: view },
  { title: { en: 'Zoom in', ko: '확대' }, group: view },
]
const found = (query: string) => matchTitles(ITEMS, query).map(({ title }) => title.en)

test.each([
  ['words in any order', 'SEL zoom', ['Zoom to the selection']],
  ['the start of a title first', '확대', ['Zoom in', 'Zoom to the selection']],
  ['a title before a group', 'view', ['Play the view', 'Zoom to the selection', 'Zoom in']],
  ['a syllable that is still being composed', '잿', ['Play the view']],
  ['English typed with the input method on', 'ㅔㅣ묘', ['Play the view']],
  ['Korean typed with the input method off', 'tjsxor', ['Zoom to the selection']],
  ['nothing for a stranger', 'export', []],
  ['everything for no query', ' ', ['Play the view', 'Zoom to the selection', 'Zoom in']],
])('finds %s', (_, query, titles) => {
  expect(found(query)).toEqual(titles)
})
