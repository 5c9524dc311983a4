import { expect, test } from 'vitest'
import { seededRandom } from '../../scripts/demo/random.ts'
import { estimateMean, estimateShare, signTest } from './statistics.ts'

const ANY: [number, number] = [-Infinity, Infinity]
/** A row for each listener. */
const table = (rows: number[][]) =>
  rows.flatMap((row, listener) => row.map((value, sentence) => ({ listener, sentence, value })))
const times = (count: number, value: number) => Array<number>(count).fill(value)
const near = (values: number[], digits: number) => values.map((value) => expect.closeTo(value, digits))

test("one listener, or one sentence, gives Student's interval", () => {
  // The standard error of 1 to 5 is √(2.5 / 5), and the tables give 2.776 for 4 degrees of freedom.
  const margin = 2.776 * Math.sqrt(0.5)
  const expected = { mean: 3, n: 5, interval: near([3 - margin, 3 + margin], 3) }
  expect(estimateMean(table([[1, 2, 3, 4, 5]]), ANY)).toEqual(expected)
  expect(estimateMean(table([[1], [2], [3], [4], [5]]), ANY)).toEqual(expected)
})

test('a full table gives the variance of the two-way random model', () => {
  // Mean squares: 12 for listeners and 12 for sentences on 2 degrees each, and 3 for the residual, a Latin square.
  const [effects, noise] = [
    [-2, 0, 2],
    [-1, 0, 1],
  ]
  const rows = effects.map((own, i) =>
    effects.map((other, j) => own + other + Math.SQRT2 * noise[(i + j) % 3]),
  )
  const margin = 2.776 * Math.sqrt((12 + 12 - 3) / 9)
  expect(estimateMean(table(rows), ANY).interval).toEqual(near([-margin, margin], 2))
})

test('listeners who all say the same do not narrow the interval', () => {
  const row = [2, 4, 3, 5, 4, 4]
  expect(estimateMean(table([row, row, row]), ANY).interval).toEqual(
    near(estimateMean(table([row]), ANY).interval, 6),
  )
})

test('the interval keeps to the scale, and is absent without a spread', () => {
  expect(estimateMean(table([[1, 5]]), [1, 5]).interval).toEqual([1, 5])
  expect([[], [4], [4, 4]].map((row) => estimateMean(table([row]), [1, 5]))).toEqual([
    { mean: null, interval: null, n: 0 },
    { mean: 4, interval: null, n: 1 },
    { mean: 4, interval: null, n: 2 },
  ])
})

test.each([
  { listeners: 5, sentences: 10, answered: 1, effect: 1 },
  { listeners: 10, sentences: 20, answered: 0.6, effect: 1 },
  { listeners: 4, sentences: 12, answered: 1, effect: 0 },
])(
  'the intervals cover a known mean 19 times in 20, or a little more: %o',
  ({ answered, effect, ...size }) => {
    const random = seededRandom(7)
    const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random())
    const effects = (length: number) => Array.from({ length }, () => effect * normal())
    const runs = 1000
    const covered = { mean: 0, share: 0 }
    for (let run = 0; run < runs; run++) {
      const difficulty = effects(size.sentences)
      const rows = effects(size.listeners).map((bias) => difficulty.map((own) => bias + own + normal()))
      const scores = table(rows).filter(() => random() < answered)
      const [low, high] = estimateMean(scores, ANY).interval
      if (low < 0 && high > 0) covered.mean++
      const [least, most] = estimateShare(
        scores.map((score) => ({ ...score, value: Number(score.value > 0) })),
      ).interval
      if (least < 0.5 && most > 0.5) covered.share++
    }
    for (const count of Object.values(covered)) expect(count / runs).toBeGreaterThan(0.93)
    if (effect > 0) for (const count of Object.values(covered)) expect(count / runs).toBeLessThan(0.99)
  },
)

test.each([
  [0, 10, [0, 0.308]],
  [5, 10, [0.187, 0.813]],
  [8, 10, [0.444, 0.975]],
  [15, 20, [0.509, 0.913]],
  [20, 20, [0.832, 1]],
])("%i of one listener's %i choices has the interval of the binomial tables", (ones, n, interval) => {
  const share = estimateShare(table([[...times(ones, 1), ...times(n - ones, 0)]]))
  expect(share).toEqual({ mean: ones / n, n, interval: near(interval, 3) })
})

test('listeners who are unanimous count as one, unless they heard one sentence', () => {
  // Five of five, in the binomial tables.
  const interval = near([0.478, 1], 3)
  expect(estimateShare(table([times(5, 1), times(5, 1), times(5, 1)])).interval).toEqual(interval)
  expect(estimateShare(table(times(5, 1).map((one) => [one]))).interval).toEqual(interval)
})

test('the sign test is exact, over sentences, and leaves ties out', () => {
  const row = [...times(9, 1), -2, 0, 0]
  // (1 + 10) of the 1,024 outcomes are as extreme, on each side.
  const expected = { forFirst: 9, forSecond: 1, p: expect.closeTo(22 / 1024, 6) }
  expect(signTest(table([row]))).toEqual(expected)
  expect(signTest(table([row, row]))).toEqual(expected)
  expect(signTest(table([[1, -1]])).p).toBe(1)
  expect(signTest(table([[1], [-1]])).p).toBeNull()
})
