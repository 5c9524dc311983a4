import { expect, test } from 'vitest'
import { readHit } from '../../common/hits.ts'
import { annotationOf, edited } from '../../common/test-support.ts'
import { followEdits } from './follow-edits.ts'

const start = annotationOf(Array(40).fill('a:100').join(' '))
const joinAt = (utteranceId, sample) => ({ utteranceId, ...readHit(start, 'join', sample) })
const hits = [joinAt(1, 3000), joinAt(2, 200), joinAt(1, 200)]

test('an edit touches only the hits near it, and keeps their order', () => {
  const followed = followEdits(
    hits,
    1,
    edited(start, { type: 'move', tier: 0, index: 3, sample: 310 }),
    start,
  )
  expect(followed.map((hit) => hit.boundarySample)).toEqual([3100, 300, 310])
  expect(followed[0]).toBe(hits[0])
})

test('marking an utterance done confirms all its hits', () => {
  const followed = followEdits(hits, 1, edited(start, { type: 'setDone', done: true }), start)
  expect(followed.map((hit) => hit.isConfirmed)).toEqual([true, false, true])
})
