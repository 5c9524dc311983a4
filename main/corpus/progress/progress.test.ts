import { afterEach, expect, test, vi } from 'vitest'
import { undo } from '../history.ts'
import { wavOf, workbench } from '../test-support.ts'
import { progressOf } from './progress.ts'

/** 0.5 s, with three boundaries: two silences in a row are one pause. */
const PHONES = 'sil:100 n:100 a:200 sil:50 sp:50'
const move = (index, sample) => ({ type: 'move', tier: 0, index, sample })
const setDone = (done) => ({ type: 'setDone', done })

function actAs(author, day, minute, second = 0) {
  vi.stubEnv('MADI_AUTHOR', author)
  vi.setSystemTime(new Date(2030, 0, day, 23, minute, second))
}

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

test('checked boundaries are those that a person placed, and all of a done utterance', async () => {
  const { add, edit, project, utterance } = workbench()
  await add({ a: PHONES, b: PHONES, c: PHONES })
  const [a, b, c] = ['a', 'b', 'c'].map((stem) => utterance(stem).id)
  expect(await progressOf(project)).toMatchObject({ boundaries: 9, checkedBoundaries: 0, work: [] })

  edit('a', move(2, 3000))
  edit('a', move(2, 3100))
  edit('b', setDone(true))
  edit('c', { type: 'relabel', tier: 0, index: 1, label: 'by' })
  expect(await progressOf(project)).toMatchObject({
    ...{ boundaries: 9, checkedBoundaries: 4 },
    ...{ checkedIds: [a, b], uncheckedIds: [a, c] },
  })
  undo(project)
  undo(project)
  expect(await progressOf(project)).toMatchObject({ checkedBoundaries: 1, checkedIds: [a] })
})

test('work goes to its day and its author, without the rests', async () => {
  const { add, edit, project, utterance } = workbench()
  await add({ a: PHONES, b: PHONES })
  const [a, b] = ['a', 'b'].map((stem) => utterance(stem).id)
  actAs('first', 1, 0)
  edit('a', move(2, 3000))
  actAs('second', 1, 1)
  edit('b', move(2, 3000))
  actAs('first', 1, 2)
  edit('a', setDone(true))
  await progressOf(project)
  actAs('first', 1, 30)
  edit('b', move(2, 3100))
  actAs('second', 2, 0)
  edit('b', setDone(true))
  edit('a', setDone(false))
  undo(project)

  expect((await progressOf(project)).work).toEqual([
    { day: '2030-01-01', author: 'first', edits: 3, workSeconds: 120, touchedIds: [a, b], finishedIds: [a] },
    { day: '2030-01-01', author: 'second', edits: 1, workSeconds: 0, touchedIds: [b], finishedIds: [] },
    { day: '2030-01-02', author: 'second', edits: 2, workSeconds: 0, touchedIds: [b, a], finishedIds: [b] },
  ])
})

test('the estimate takes the pace of timed work to the labelled utterances that are left', async () => {
  const { add, put, edit, project } = workbench()
  const stems = [...'abcdefghijklmn']
  put({ 'unlabelled.wav': wavOf(PHONES) })
  await add(Object.fromEntries(stems.map((stem) => [stem, PHONES])))
  for (const [at, stem] of stems.slice(0, 11).entries()) {
    expect((await progressOf(project)).estimate).toBeNull()
    actAs('first', 1, 0, 20 * at)
    edit(stem, setDone(true))
  }
  // The first has no edit before it to be timed from.
  expect((await progressOf(project)).estimate).toEqual({ workSeconds: [60, 60], sampleSize: 10 })
})
