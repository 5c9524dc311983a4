import { expect, test } from 'vitest'
import { readHit, refindHit } from './hits.ts'
import { annotationOf, edited } from './test-support.ts'

const start = annotationOf('sil:100 a:100 a:100 a:100 n:100 sil:100', ':100 아:100 아안:300 :100')
const after = (target, sample, ...edits) => refindHit(readHit(start, target, sample), edited(start, ...edits))
const move = (index, sample) => ({ type: 'move', tier: 0, index, sample })

test('a join is found again wherever its boundary is moved, even among its likes', () => {
  for (const sample of [201, 290, 399])
    expect(after('join', 200, move(3, sample))).toMatchObject({ boundarySample: sample, isConfirmed: true })
  expect(after('join', 200, move(2, 290))).toMatchObject({
    startSample: 290,
    boundarySample: 300,
    isConfirmed: false,
  })
})

test('a join keeps its boundary when another is inserted beside it, and is gone when it is deleted', () => {
  for (const sample of [210, 390])
    expect(after('join', 200, { type: 'insert', tier: 0, sample }).boundarySample).toBe(300)
  expect(after('join', 200, { type: 'delete', tier: 0, index: 3 })).toBeUndefined()
})

test('a phone is found again when it shrinks, is split or is relabelled', () => {
  expect(after('phone', 200, move(2, 295))).toMatchObject({ startSample: 295, endSample: 300 })
  expect(after('phone', 200, { type: 'insert', tier: 0, sample: 210 })).toMatchObject({
    startSample: 200,
    endSample: 210,
  })
  expect(after('phone', 400, { type: 'relabel', tier: 0, index: 4, label: 'm' }).phones).toContainEqual({
    label: 'm',
    startSample: 400,
    endSample: 500,
  })
})

test('a word is confirmed once both its edges are', () => {
  expect(after('word', 200, move(2, 190))).toMatchObject({
    word: '아안',
    startSample: 190,
    isConfirmed: false,
  })
  expect(after('word', 200, move(2, 190), move(5, 510))).toMatchObject({ endSample: 510, isConfirmed: true })
})
