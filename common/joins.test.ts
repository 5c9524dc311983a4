import { expect, test } from 'vitest'
import { joinNear, joinsOf, levelOf } from './joins.ts'
import { annotationOf, edited } from './test-support.ts'

const levels = (annotation, thresholdsMs = [100, 300]) =>
  joinsOf(annotation).map((join) => levelOf(join, thresholdsMs))

test('under the first threshold is 2, from it 3, and from the second 4', () => {
  expect(levels(annotationOf('a:50 sp:99 a:50 sp:100 a:50 sp:299 a:50 sp:300 a:50'))).toEqual([2, 3, 3, 4, 4])
})

test('a pause of just the threshold is graded the same at any rate', () => {
  expect(levels(annotationOf('a:50 sp:30 a:50', undefined, 22_050), [30, 300])[0]).toBe(3)
})

test('neighbouring silences are one pause', () => {
  expect(joinsOf(annotationOf('a:50 pau:60 pau:70 :20 a:50')).map((join) => join.pauseMs)).toEqual([150, 0])
})

test('a word edge is 1, even if slightly off the phone boundary; with no words it is 0', () => {
  const phones = 'n:50 a:50 g:50 a:50'
  expect(levels(annotationOf(phones, '나:104 가:96'))).toEqual([0, 1, 0, 4])
  expect(levels(annotationOf(phones))).toEqual([0, 0, 0, 4])
})

test('a level set by hand needs no silence, and outlives a change of thresholds', () => {
  const marked = edited(
    annotationOf('a:50 n:50 sp:200 a:50'),
    { type: 'setBreak', index: 0, level: 2 },
    { type: 'setBreak', index: 1, level: 4 },
  )
  expect(levels(marked)).toEqual([2, 4, 4])
  expect(levels(marked, [500, 900])).toEqual([2, 4, 4])
})

test('anywhere in a long pause belongs to its own join', () => {
  const joins = joinsOf(annotationOf('a:20 n:20 sp:500 i:20 m:20'))
  expect([15, 45, 530, 558].map((sample) => joinNear(joins, sample).phone.symbol)).toEqual([
    'a',
    'n',
    'n',
    'i',
  ])
})
