import { expect, test } from 'vitest'
import { useUtteranceList } from './utterance-list.ts'

const row = (id, stem, text, status, seconds, remarks) => ({
  ...{ id, stem, text, status, seconds, note: '', isFlagged: false },
  ...remarks,
})
const ROWS = [
  row(1, 'take10', '학생이 간다', 'automatic', 1, { note: 'Cough (loud)' }),
  row(2, 'take2', '비가 온다', 'done', 3, { isFlagged: true }),
  row(3, 'take1', '학교', 'automatic', 2),
]

function listOf(listing = {}) {
  const list = useUtteranceList()
  list.replaceAll(ROWS)
  Object.assign(list.listing, listing)
  return list
}
const ids = (list) => list.shown.value.map(({ id }) => id)

test.each([
  [{}, [3, 2, 1]],
  [{ isDescending: true }, [1, 2, 3]],
  [{ sortKey: 'seconds', isDescending: true }, [2, 3, 1]],
  [{ sortKey: 'text' }, [2, 3, 1]],
  [{ sortKey: 'remarks' }, [2, 1, 3]],
  [{ sortKey: 'status', isDescending: true }, [2, 3, 1]],
])('names sort by their numbers, and break the ties of any column: %j', (listing, expected) => {
  expect(ids(listOf(listing))).toEqual(expected)
})

test.each([
  [{ query: 'TAKE1 학생'.normalize('NFD') }, [1]],
  [{ query: 'cough (' }, [1]],
  [{ query: '.' }, []],
  [{ remark: 'flagged' }, [2]],
  [{ remark: 'noted' }, [1]],
  [{ status: 'automatic', only: { title: '', ids: new Set([2, 3]) } }, [3]],
])('the filter takes all its terms, as plain text in any case or composition: %j', (listing, expected) => {
  expect(ids(listOf(listing))).toEqual(expected)
})

test('the next row is found from one that has left the filter', () => {
  const list = listOf({ status: 'automatic' })
  expect([list.neighbour(2, 1).id, list.neighbour(2, -1).id]).toEqual([1, 3])
  expect([list.neighbour(1, 1), list.neighbour(3, -1)]).toEqual([undefined, undefined])
  expect([3, 2, 1, 99, null].map(list.shownIndexOf)).toEqual([0, -1, 1, -1, -1])
})

test('a changed row, and a new one, take their places', () => {
  const list = listOf({ sortKey: 'status' })
  expect(ids(list)).toEqual([3, 1, 2])
  list.merge([{ ...ROWS[2], status: 'done' }])
  expect(ids(list)).toEqual([1, 3, 2])
  list.merge([row(4, 'take3', '', 'automatic', 1)])
  expect(ids(list)).toEqual([4, 1, 3, 2])
  expect(list.rowOf(3).status).toBe('done')
})
