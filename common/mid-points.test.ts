import { expect, test } from 'vitest'
import { diphonesOf, midPointsOf } from './mid-points.ts'
import { annotationOf, edited } from './test-support.ts'

const phoneSet = { name: 'test', classes: { vowel: ['a'], stop: ['g'] } }
const start = annotationOf('sil:200 g:60 a:100 sil:300 a:100 sil:40')
const marks = (annotation) => midPointsOf(annotation, phoneSet).map((point) => point.sample)

test("a mark lies mid-phone, in a stop's closure, and 50 ms into a pause or half way through a short one", () => {
  expect(marks(start)).toEqual([150, 220, 310, 410, 610, 710, 780])
})

test('a mark follows the boundaries until it is placed, and then only stays inside its phone', () => {
  const move = (sample) => ({ type: 'move', tier: 0, index: 2, sample })
  expect(marks(edited(start, move(280)))[2]).toBe(320)
  const placed = edited(start, { type: 'placeMark', index: 2, mark: 'midSample', sample: 300 })
  expect(marks(edited(placed, move(280)))[2]).toBe(300)
  expect(marks(edited(placed, move(330)))[2]).toBe(331)
})

test('diphones run from mark to mark, and none lies inside a pause', () => {
  const rows = diphonesOf(midPointsOf(start, phoneSet)).map(
    ({ left, right, boundarySample }) =>
      `${left.segment.symbol}-${right.segment.symbol} ${left.sample} ${boundarySample} ${right.sample}`,
  )
  expect(rows).toEqual([
    '_-g 150 200 220',
    'g-a 220 260 310',
    'a-_ 310 360 410',
    '_-a 610 660 710',
    'a-_ 710 760 780',
  ])
})
