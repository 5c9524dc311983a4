import { expect, test } from 'vitest'
import { filterDiphones } from './diphone-filter.ts'

const types = ['ae-n', 'a-n', 'n-a', 'i-m'].map((name) => ({
  left: name.split('-')[0],
  right: name.split('-')[1],
}))

test.each([
  ['', 'ae-n a-n n-a i-m'],
  ['a', 'a-n n-a ae-n'],
  ['a-', 'a-n ae-n'],
  ['-a', 'n-a'],
  ['a n', 'a-n ae-n'],
])('"%s" finds %s', (query, names) => {
  expect(
    filterDiphones(types, query)
      .map(({ left, right }) => `${left}-${right}`)
      .join(' '),
  ).toBe(names)
})
