import { expect, test } from 'vitest'
import { sum } from '../../common/numbers.ts'
import { segmentsOf } from '../../common/segments.ts'
import { annotationOf } from '../../common/test-support.ts'
import { writePho } from '../labels/pho-writer.ts'
import { phoLinesOf } from './pho-lines.ts'

const RATE = 16_000
function linesOf(phones, points = []) {
  const inSamples = points.map(([ms, hz]) => ({ sample: Math.round((ms * RATE) / 1000), hz }))
  return phoLinesOf(segmentsOf(annotationOf(phones, undefined, RATE)), inSamples, RATE)
}

test('"ganda" is written as Chung, Huckvale and Kim print it', () => {
  const lines = linesOf('sil:100 g:35 a:79 nc:120 d:70 a:150 sil:100', [
    [135, 140],
    [174.5, 135],
    [213.9, 135],
    [404, 135],
    [479, 140],
    [553.9, 135],
  ])
  expect(writePho(lines)).toBe(
    [
      '_ 100',
      'g 35',
      'a 79 0 140 50 135 100 135',
      'nc 120',
      'd 70',
      'a 150 0 135 50 140 100 135',
      '_ 100',
      '',
    ].join('\n'),
  )
})

test('rounding does not add up, and no phone has length 0', () => {
  expect(sum(linesOf(Array(40).fill('a:10.5').join(' ')).map((line) => line.durationMs))).toBe(420)
  expect(linesOf('a:50 t:0.25 a:49.75').map((line) => line.durationMs)).toEqual([50, 1, 49])
})

test('neighbouring silences are one line, unless that is too long for MBROLA', () => {
  expect(writePho(linesOf('pau:100 pau:50 a:60 sil:12000'))).toBe('_ 150\na 60\n_ 5000\n_ 5000\n_ 2000\n')
})

test('whispered speech never goes 100 phones without a point, counting pauses twice', () => {
  const lines = linesOf(Array(150).fill('a:50 sil:50').join(' '), [[10, 180]])
  const runs = lines
    .map((line) => (line.points.length > 0 ? '|' : line.symbol === '_' ? 'xx' : 'x'))
    .join('')
    .split('|')
  expect(Math.max(...runs.map((run) => run.length))).toBeLessThan(100)
  expect(new Set(lines.flatMap((line) => line.points.map((point) => point.hz)))).toEqual(new Set([180]))
})

test('a line stays under 1,023 bytes, with its positions in order', () => {
  const [line] = linesOf(
    'a:9000',
    Array.from({ length: 900 }, (_, at) => [at * 10, 200 + (at % 2) * 50]),
  )
  expect(writePho([line]).length).toBeLessThan(1023)
  expect(line.points.map((point) => point.percent)).toEqual([...Array(101).keys()])
})

test('names that MBROLA would misread are changed', () => {
  const lines = ['a b', ';x', '#x', '0', '가'].map((symbol) => ({ symbol, durationMs: 9, points: [] }))
  expect(writePho(lines)).toBe('a_b 9\n_;x 9\n_#x 9\n_0 9\n가 9\n')
})
