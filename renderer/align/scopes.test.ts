import { expect, test } from 'vitest'
import { optionsOf, scopesOf } from './scopes.ts'

const rowsOf = (...statuses) => statuses.map((status, id) => ({ id, status }))
const idsOf = (scopes) => scopes.map(({ rows }) => rows.map(({ id }) => id))

test('a part of the corpus is offered unless it is all or nothing', () => {
  const [mixed, fresh] = [rowsOf('done', 'unlabelled', 'edited'), rowsOf('unlabelled', 'unlabelled')]
  expect(idsOf(scopesOf(mixed, mixed.slice(2)))).toEqual([[0, 1, 2], [1], [2]])
  expect(idsOf(scopesOf(fresh, fresh))).toEqual([[0, 1]])
  expect(idsOf(scopesOf(fresh, []))).toEqual([[0, 1]])
})

test('an option is offered only where it can make a difference', () => {
  const keysOf = (row, cause?, wasRefused = false) =>
    optionsOf([{ text: '가', ...row }], cause ? { failed: [{ cause }] } : null, wasRefused).map(
      ({ key }) => key,
    )
  const fresh = { status: 'unlabelled', phones: 0 }
  expect(keysOf(fresh, 'unknown-words')).toEqual([])
  expect([keysOf(fresh, 'mismatch'), keysOf(fresh, undefined, true)]).toEqual([['forces'], ['forces']])
  expect(keysOf({ status: 'automatic', phones: 2 })).toEqual(['fromScratch', 'fromText'])
  expect(keysOf({ status: 'automatic', phones: 2, text: '' })).toEqual(['fromScratch'])
  expect(keysOf({ status: 'edited', phones: 2 })).toEqual(['fromScratch'])
})
