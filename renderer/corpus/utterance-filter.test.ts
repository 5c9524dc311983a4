import { expect, test } from 'vitest'
import { neighbourRow, rowFilter, sortRows } from './utterance-filter.ts'

const rows = [
  { id: 1, stem: 'take10', text: '학생이 간다', status: 'automatic', seconds: 1 },
  { id: 2, stem: 'take2', text: '비가 온다', status: 'done', seconds: 3 },
  { id: 3, stem: 'take1', text: '학교', status: 'automatic', seconds: 2 },
]
const listing = (changes) => ({ query: '', status: null, sortKey: 'stem', isDescending: false, ...changes })
const ids = (listed) => listed.map((row) => row.id)

test('names sort by their numbers, and any column either way', () => {
  expect(ids(sortRows(rows, listing()))).toEqual([3, 2, 1])
  expect(ids(sortRows(rows, listing({ sortKey: 'seconds', isDescending: true })))).toEqual([2, 3, 1])
})

test('the filter takes all its words, in any case or composition', () => {
  expect(ids(rows.filter(rowFilter(listing({ query: 'TAKE1 학생'.normalize('NFD') }))))).toEqual([1])
})

test('the next row is found from one that has left the filter', () => {
  const unchecked = listing({ status: 'automatic' })
  expect([1, -1].map((step) => neighbourRow(sortRows(rows, unchecked), unchecked, 2, step).id)).toEqual([
    1, 3,
  ])
})
