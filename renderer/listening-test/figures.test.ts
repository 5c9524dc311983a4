import { expect, test } from 'vitest'
import { plotsOf } from './figures.ts'

const pair = (interval, signTest = { forFirst: 0, forSecond: 0, p: null }) => ({
  ...{ first: 'full', second: 'small', mean: interval && (interval[0] + interval[1]) / 2, interval, n: 9 },
  signTest,
  votes: { first: 7, neither: 1, second: 2 },
})
const voice = { voice: 'full', mean: 3, interval: null, n: 1, counts: [0, 0, 1, 0, 0] }

test('a voice is ahead only where the whole interval says so', () => {
  const pairs = [[0.51, 0.9], [0.5, 0.9], [0.1, 0.49], null].map((interval) => pair(interval))
  const [{ rows }] = plotsOf({ kind: 'preference', pairs })
  expect(rows.map(({ note }) => note)).toEqual([
    'full is ahead.',
    'No clear difference.',
    'small is ahead.',
    '',
  ])
  expect(rows[0].shares.map(({ name, size }) => `${name} ${size}`)).toEqual([
    'full 7',
    'No preference 1',
    'small 2',
  ])
})

test('differences are judged against 0, on an axis that holds every interval', () => {
  const pairs = [pair([0.1, 0.4], { forFirst: 12, forSecond: 0, p: 2 / 2 ** 12 }), pair([-2.2, 0.3])]
  const [, { ticks, rows }] = plotsOf({ kind: 'scores', voices: [voice], pairs })
  expect(ticks).toEqual([-3, -1.5, 0, 1.5, 3])
  expect(rows.map(({ note }) => note)).toEqual([
    'full is ahead. Sentences won: 12 to 0 (sign test, p < 0.001).',
    'No clear difference.',
  ])
})
