import { expect, test } from 'vitest'
import {
  fileStemOf,
  inOrderOf,
  looksLikePho,
  madeJoins,
  runsOf,
  spanAround,
  stepIn,
  summaryOf,
  unitNear,
} from './rules.ts'

const spans = (...edges) => edges.map(([startSample, endSample]) => ({ startSample, endSample }))
/** Three phones, a pause, and two more. */
const SPANS = spans([100, 200], [200, 300], [300, 400], [700, 800], [800, 900])

const made = (cost, match = 'exact') => ({
  match,
  join: { cost, isNatural: false, isOverThreshold: cost > 3 },
})
const UNITS = [
  { match: 'exact', join: null },
  made(1, 'broad'),
  { match: 'exact', join: { cost: 0, isNatural: true } },
  made(5, 'broad'),
  made(3, 'similar'),
]

test.each([
  ['_ 100\r\na 120 0 200 100.5 180\r\n', true],
  ['; 가다\n;; T=1.2\ng 60\n#\na 120 (50, 210) ; long', true],
  ['MP 3', false],
  ['사과 3\n배 5', false],
  ['n a\nm u', false],
  ['a 120\nand then some words', false],
])('whether %j is a .pho', (text, isPho) => {
  expect(looksLikePho(text)).toBe(isPho)
})

test('a file is named by the first words, without what a path or a shell would read', () => {
  expect(fileStemOf('../학생들은, "내일" 온다?')).toBe('학생들은-내일-온다')
  expect(fileStemOf('$& ...')).toBe('speech')
  expect(fileStemOf('가나다라 '.repeat(20))).toBe(Array(6).fill('가나다라').join('-'))
})

test('a click finds its unit, and in a pause the nearer one', () => {
  expect([0, 100, 299, 300, 540, 560, 2000].map((sample) => unitNear(SPANS, sample))).toEqual([
    0, 0, 1, 2, 2, 3, 4,
  ])
})

test('what is played round a unit cuts no phone, and ends before a long pause', () => {
  expect([spanAround(SPANS, 0, 50), spanAround(SPANS, 2, 150), spanAround(SPANS, 2, 350)]).toEqual(
    spans([100, 300], [100, 400], [100, 800]),
  )
})

test('a natural join is neither visited nor counted, and does not end a run', () => {
  expect(madeJoins(UNITS)).toEqual([3, 4, 1])
  expect(summaryOf(UNITS)).toMatchObject({ joins: 3, meanCost: 3, overThreshold: 1 })
  expect(summaryOf(UNITS).matches.map(({ count }) => count)).toEqual([2, 1, 2, 0])
  expect(summaryOf(UNITS.slice(0, 1)).meanCost).toBe(0)
  expect(runsOf(UNITS, ({ join }) => !join?.isNatural).join(' ')).toBe('0,0 1,2 3,3 4,4')
})

test('stepping goes round, and enters at an end', () => {
  const from = (item) => [stepIn([3, 4, 1], item, 1), stepIn([3, 4, 1], item, -1)]
  expect([from(3), from(1), from(9), from(undefined)].join(' ')).toBe('4,1 3,4 3,1 3,1')
})

test('candidates keep their rows when their costs change, and new ones come last', () => {
  const keyed = (stems) => [...stems].map((stem) => ({ stem, position: 0 }))
  expect(inOrderOf(keyed('abcd'), keyed('ycxab'))).toEqual(keyed('abcyx'))
})
