import fc from 'fast-check'
import { expect, test } from 'vitest'
import { phoneItems, type Annotation } from './annotation.ts'
import type { Edit } from './api/edit.ts'
import { findBoundary, isError, isReviewed, outcomeOf, suspicionAt } from './review-outcome.ts'
import { annotationOf, edited } from './test-support.ts'

// A sample is a millisecond. The suspect is a | n, the third item, at 200.
const CHECKED = annotationOf('sil:100 a:100 n:100 i:100 sil:100')
const SUSPICION = suspicionAt(CHECKED, 200)!

const move = (index: number, sample: number): Edit => ({ type: 'move', tier: 0, index, sample })
const remove = (index: number): Edit => ({ type: 'delete', tier: 0, index })
const CONFIRM: Edit = { type: 'confirm', tier: 0, index: 2 }
const RELABEL: Edit = { type: 'relabel', tier: 0, index: 1, label: 'o' }
const insert = (sample: number): Edit => ({ type: 'insert', tier: 0, sample })

test.each<[string, Edit[], object]>([
  ['nothing', [], { state: 'open' }],
  ['moving its neighbour', [move(3, 320)], { state: 'open' }],
  ['confirming it', [CONFIRM], { state: 'confirmed' }],
  ['two moves', [move(2, 230), move(2, 165)], { state: 'moved', shiftMs: -35 }],
  ['moving it and back', [move(2, 230), move(2, 200)], { state: 'confirmed' }],
  ['moving a neighbour on to its old place', [move(2, 150), move(3, 200)], { state: 'moved', shiftMs: -50 }],
  ['deleting it', [remove(2)], { state: 'deleted' }],
  ['deleting it and its neighbour', [remove(2), remove(2)], { state: 'deleted' }],
  ['deleting it and moving both neighbours', [remove(2), move(1, 90), move(2, 190)], { state: 'deleted' }],
  ['deleting it and inserting another', [remove(2), insert(200)], { state: 'deleted' }],
  ['a new label alone', [RELABEL], { state: 'open' }],
  ['a new label and confirming it', [RELABEL, CONFIRM], { state: 'relabelled' }],
  ['marking the utterance done', [{ type: 'setDone', done: true }], { state: 'done' }],
])('the outcome after %s', (_, edits, outcome) => {
  expect(outcomeOf(SUSPICION, edited(CHECKED, ...edits))).toEqual(outcome)
})

test.each<[string, string, Annotation['status']]>([
  ['moves every boundary', 'sil:105 a:100 n:100 i:100 sil:95', 'edited'],
  ['moves it alone', 'sil:100 a:110 n:90 i:100 sil:100', 'edited'],
  ['leaves it out, where nobody has edited', 'sil:100 a:200 i:100 sil:100', 'automatic'],
  ['leaves nothing near it', 'sil:50 a:400 sil:50', 'edited'],
])('it lapses when an automatic step %s', (_, phones, status) => {
  const outcome = outcomeOf(SUSPICION, { ...annotationOf(phones), status })
  expect(outcome).toEqual({ state: 'lapsed' })
  expect(isReviewed(outcome)).toBe(false)
})

test('an error is a move beyond the tolerance, either way, a deletion or a new label', () => {
  const moves = [-21, -20, 20, 21].map((shiftMs) => isError({ state: 'moved', shiftMs }, 20))
  expect(moves).toEqual([true, false, false, true])
  const others = (['deleted', 'relabelled', 'confirmed', 'lapsed'] as const).map((state) =>
    isError({ state }, 20),
  )
  expect(others).toEqual([true, true, false, false])
})

test('a boundary is found again after any moves', () => {
  const moves = fc.array(fc.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(10)), { maxLength: 12 })
  const isFound = (pairs: [number, number][]) => {
    const items = phoneItems(edited(CHECKED, ...pairs.map(([index, at]) => move(index, 50 * at))))
    return [1, 2, 3, 4].every((index) => findBoundary(items, 100 * index) === index)
  }
  fc.assert(fc.property(moves, isFound), { seed: 5 })
})
