import { expect, test } from 'vitest'
import { scopesOf } from './scopes.ts'

const rowsOf = (...statuses) => statuses.map((status, id) => ({ id, status }))
const idsOf = (scopes) => scopes.map(({ rows }) => rows.map(({ id }) => id))

test('a part of the corpus is offered unless it is all or nothing', () => {
  const [mixed, fresh] = [rowsOf('done', 'unlabelled', 'edited'), rowsOf('unlabelled', 'unlabelled')]
  expect(idsOf(scopesOf(mixed, mixed.slice(2)))).toEqual([[0, 1, 2], [1], [2]])
  expect(idsOf(scopesOf(fresh, fresh))).toEqual([[0, 1]])
  expect(idsOf(scopesOf(fresh, []))).toEqual([[0, 1]])
})
