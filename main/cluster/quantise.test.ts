import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sum } from '../../common/numbers.ts'
import { assign, lloyd, rowsOf } from './lloyd.ts'
import { quantise, representatives } from './quantise.ts'

const vectorsOf = (rows) => ({ values: Float64Array.from(rows.flat()), dimensions: rows[0].length })
const onLine = (...values) => vectorsOf(values.map((value) => [value]))

/** Small whole numbers, so that equal vectors, ties and empty cells are common. */
const cases = fc
  .array(
    fc.record({
      row: fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 2, maxLength: 2 }),
      weight: fc.integer({ min: 1, max: 20 }),
    }),
    { minLength: 1, maxLength: 40, size: 'max' },
  )
  .chain((items) =>
    fc.record({
      rows: fc.constant(items.map(({ row }) => row)),
      weights: fc.constant(Float64Array.from(items, ({ weight }) => weight)),
      size: fc.integer({ min: 1, max: items.length }),
    }),
  )
const forAll = (check) => fc.assert(fc.property(cases, check), { seed: 1, numRuns: 200 })

test('a codeword is the weighted mean of its cell, and the distortion is that of equation 4', () => {
  const vectors = vectorsOf([
    [0, 0],
    [4, 0],
    [100, 0],
    [100, 2],
  ])
  const { codebook, cells, distortions } = quantise(vectors, Float64Array.of(3, 1, 1, 1), 2)
  expect([...cells]).toEqual([0, 0, 1, 1])
  expect([...codebook.values]).toEqual([1, 0, 100, 1])
  expect(distortions.at(-1)).toBeCloseTo((3 * 1 + 9 + 1 + 1) / (2 * 6), 12)
})

test("codewords move to where the weight is, as in the paper's figure 3", () => {
  const vectors = onLine(0, 2, 10, 12)
  const codewords = (...weights) => [...quantise(vectors, Float64Array.from(weights), 2).codebook.values]
  expect(codewords(1, 1, 1, 1)).toEqual([1, 11])
  expect(codewords(1000, 1000, 1, 1).map(Math.round)).toEqual([0, 2])
})

test('the distortion never rises between iterations, even from a poor start', () => {
  let mostIterations = 0
  forAll(({ rows, weights, size }) => {
    const vectors = vectorsOf(rows)
    const poor = rowsOf(vectors, [...rows.keys()].slice(0, size))
    for (const { distortions } of [quantise(vectors, weights, size), lloyd(vectors, weights, poor)]) {
      distortions.slice(1).forEach((after, at) => expect(after).toBeLessThanOrEqual(distortions[at] + 1e-12))
      mostIterations = Math.max(mostIterations, distortions.length - 1)
    }
  })
  expect(mostIterations).toBeGreaterThan(3)
})

test('each vector goes to its nearest codeword', () => {
  forAll(({ rows, weights, size }) => {
    const codewords = rows.slice(-size).map(([x, y]) => [x + 0.25, y - 0.5])
    const nearest = rows.map(([x, y]) => {
      const distances = codewords.map(([a, b]) => (x - a) ** 2 + (y - b) ** 2)
      return distances.indexOf(Math.min(...distances))
    })
    expect([...assign(vectorsOf(rows), weights, vectorsOf(codewords)).cells]).toEqual(nearest)
  })
})

test('a weight counts as so many copies of its vector', () => {
  forAll(({ rows, weights, size }) => {
    const start = vectorsOf(rows.slice(0, size))
    const copies = rows.flatMap((row, at) => Array(weights[at]).fill(row))
    const plain = lloyd(vectorsOf(copies), new Float64Array(sum(weights)).fill(1), start)
    expect(lloyd(vectorsOf(rows), weights, start).codebook).toEqual(plain.codebook)
  })
})

test('every codeword has vectors of its own, also where vectors are equal', () => {
  forAll(({ rows, weights, size }) => {
    const vectors = vectorsOf(rows)
    const members = representatives(vectors, quantise(vectors, weights, size))
    expect(members.filter((own) => own.length > 0)).toHaveLength(size)
    expect(members.flat().sort((a, b) => a - b)).toEqual([...rows.keys()])
  })
  const line = onLine(0, 10, 4, 7)
  expect(representatives(line, quantise(line, Float64Array.of(1, 1, 1, 1), 1))).toEqual([[2, 3, 1, 0]])
})
