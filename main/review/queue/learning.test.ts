import { expect, test } from 'vitest'
import { learnFrom } from './learning.ts'

const entryOf = (join: string, kind = 'model', score = 0.5) => ({ join, score, reasons: [{ kind }] })
const reviewsOf = (entry: ReturnType<typeof entryOf>, errors: number, count: number) =>
  Array.from({ length: count }, (_, at) => ({ entry, isError: at < errors }))

test('with many reviews, two joins differ by the log of their odds ratio', () => {
  const [often, seldom] = [entryOf('vowel vowel'), entryOf('stop vowel')]
  const liftOf = learnFrom([...reviewsOf(often, 400, 500), ...reviewsOf(seldom, 100, 500)])
  expect(Math.abs(liftOf(often) - liftOf(seldom) - Math.log(16))).toBeLessThan(0.1)
  expect(liftOf(often)).toBeGreaterThan(liftOf(entryOf('nasal vowel')))
  expect(liftOf(seldom)).toBeLessThan(liftOf(entryOf('nasal vowel')))
})

test('a reason that is always confirmed moves down, on any join', () => {
  const liftOf = learnFrom([
    ...reviewsOf(entryOf('stop vowel', 'pause'), 0, 15),
    ...reviewsOf(entryOf('stop vowel', 'model'), 10, 15),
  ])
  expect(liftOf(entryOf('nasal vowel', 'pause'))).toBeLessThan(-0.5)
  expect(liftOf(entryOf('nasal vowel', 'model'))).toBeGreaterThan(0.5)
})

test('one review, or none, moves little', () => {
  const entry = entryOf('vowel vowel')
  expect(learnFrom([])(entry)).toBe(0)
  expect(Math.abs(learnFrom(reviewsOf(entry, 1, 1))(entry))).toBeLessThan(0.2)
})

test('scores that are too high throughout count against no kind', () => {
  const entries = ['a', 'b', 'c'].map((join) => entryOf(join, 'model', 0.99))
  const liftOf = learnFrom(entries.flatMap((entry) => reviewsOf(entry, 10, 20)))
  for (const entry of entries) expect(Math.abs(liftOf(entry))).toBeLessThan(0.3)
})
