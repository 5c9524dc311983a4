import { expect, test } from 'vitest'
import { BUILT_FORMAT } from '../../common/audio-format.ts'
import { curveOf, describeRise, tableOf } from './curves.ts'
import { prunedFolder } from './folder-name.ts'
import { radiusOf, spokesOf, withoutOverlaps } from './instance-marks.ts'
import { filterTriphones } from './triphone-filter.ts'

const ROWS = [
  ['none', 0, 2, 0],
  ['limit', 0.2, 2.5, 0],
  ['limit', 0.5, 3, 1],
  ['vq', 0.2, 2.1, 0],
  ['vq', 0.5, 2.2, 1],
  ['wvq', 0.2, 1.9, 0],
  ['wvq', 0.5, 2.4, 1],
].map(([method, rate, cepstrum, pitch]) => ({ method, rate, cepstrum, pitch }))

test("a method's curve starts from no pruning", () => {
  expect(curveOf(ROWS, 'vq').map(({ cepstrum }) => cepstrum)).toEqual([2, 2.1, 2.2])
})

test('the table has the rise over no pruning, and marks the lowest unless all are alike', () => {
  const lines = (measure) =>
    tableOf(ROWS, measure).map(({ rate, cells }) => [
      rate,
      ...cells.map(({ value, rise, isLowest }) => `${value}${rise}${isLowest ? '*' : ''}`),
    ])
  expect(lines('cepstrum')).toEqual([
    [0.2, '2.500+25.0%', '2.100+5.0%', '1.900−5.0%*'],
    [0.5, '3.000+50.0%', '2.200+10.0%*', '2.400+20.0%'],
  ])
  expect(lines('pitch')[1]).toEqual([0.5, '1.00', '1.00', '1.00'])
  expect(describeRise(0.9999, 1)).toBe('+0.0%')
})

test('a proposed folder is never the source, and differs with each choice', () => {
  const choice = { voice: '/a/voice/', method: 'wvq', rate: 0.45 }
  expect([
    prunedFolder(choice, BUILT_FORMAT, false),
    prunedFolder({ ...choice, dropsOutliers: true }, { encoding: 'adpcm', sampleRate: 11_025 }, true),
    prunedFolder({ ...choice, method: 'vq' }, BUILT_FORMAT, true),
    prunedFolder({ ...choice, rate: 0 }, BUILT_FORMAT, true),
  ]).toEqual(['/a/voice-wvq45', '/a/voice-wvq45-text-clean-adpcm-11k', '/a/voice-vq45', '/a/voice-copy'])
})

test("an instance's area grows evenly with its count", () => {
  const [none, half, most] = [0, 50, 100].map((count) => radiusOf(count, 100) ** 2)
  expect(none).toBeGreaterThan(0)
  expect(most).toBeGreaterThan(none)
  expect(half).toBeCloseTo((none + most) / 2)
  expect(radiusOf(0, 0) ** 2).toBe(none)
})

test('only an instance in a cluster has a spoke, and a count gives way to an earlier one', () => {
  const instances = [{ cluster: 1 }, { cluster: null }, { cluster: 0 }]
  expect(spokesOf({ instances, codewords: ['low', 'high'] })).toEqual([
    [instances[0], 'high'],
    [instances[2], 'low'],
  ])
  const boxes = [0, 6, 12].map((left) => ({ left, top: 0, width: 10, height: 10 }))
  const below = { ...boxes[0], top: 10 }
  expect(withoutOverlaps([...boxes, below])).toEqual([boxes[0], boxes[2], below])
})

test("a search has a phone's own triphones first, and finds jamo by their letters", () => {
  const listed = [
    { name: 'a0n0i', phone: 'n' },
    { name: 'n0a0m', phone: 'a' },
    { name: '#4\u11000\u1161', phone: '\u1100' },
  ]
  const found = (query) => filterTriphones(listed, query).map((triphone) => listed.indexOf(triphone))
  expect([' a ', 'ㄱ', 'A', ''].map(found)).toEqual([[1, 0], [2], [], [0, 1, 2]])
})
