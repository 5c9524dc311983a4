import { expect, test } from 'vitest'
import { StaleError } from '../../common/errors.ts'
import { breakSummary, listPauses, setThresholds } from '../breaks/grading.ts'
import { listDiphoneTypes } from '../diphones/instances.ts'
import { editUtterance, historyOf, redo, undo } from './history.ts'
import { phoneInventory } from './phone-inventory.ts'
import { Project } from './project.ts'
import { htkOf, workbench } from './test-support.ts'
import { loadUtterance } from './utterances.ts'

const PHONES = 'sil:100 n:100 a:200 sil:150 a:100 sil:100'
const move = (sample) => ({ type: 'move', tier: 0, index: 3, sample })

test('edits, and their undoing, survive closing the project', async () => {
  const { add, edit, utterance, project } = workbench()
  await add({ a: PHONES })
  const { id, annotation: imported } = utterance('a')
  edit('a', move(6000))
  edit('a', { type: 'setDone', done: true })
  undo(project)
  project.close()

  const reopened = Project.open(project.folder)
  expect(historyOf(reopened)).toEqual({ undo: 'move boundary in a', redo: 'change status in a' })
  expect(undo(reopened).place).toEqual({ utteranceId: id, sample: 6400 })
  expect(loadUtterance(reopened, id).annotation).toEqual(imported)
  expect(undo(reopened)).toBeNull()
  redo(reopened)
  redo(reopened)
  expect(loadUtterance(reopened, id).annotation).toMatchObject({
    status: 'done',
    tiers: { 0: { items: { 3: { sample: 6000 } } } },
  })
  reopened.close()
})

test('an edit against a stale revision is refused, not merged', async () => {
  const { add, edit, utterance, project } = workbench()
  await add({ a: PHONES })
  const { id, revision } = utterance('a')
  edit('a', move(6000))
  expect(() => editUtterance(project, id, revision, move(7000))).toThrow(StaleError)
  expect(utterance('a').annotation.tiers[0].items[3].sample).toBe(6000)
})

test('a new edit ends what could be redone', async () => {
  const { add, edit, project } = workbench()
  await add({ a: PHONES })
  edit('a', move(6000))
  undo(project)
  edit('a', move(7000))
  expect(redo(project)).toBeNull()
})

test('the corpus-wide tables follow each edit, and come back on undo', async () => {
  const { add, edit, project } = workbench()
  await add({ a: PHONES, b: PHONES })
  const tables = () => ({
    phones: phoneInventory(project),
    diphones: listDiphoneTypes(project),
    pauses: listPauses(project, 0, 1000),
  })
  const before = tables()

  edit('a', move(5600))
  edit('a', { type: 'relabel', tier: 0, index: 1, label: 'm' })
  edit('b', { type: 'setBreak', index: 1, level: 2 })
  const { phones, diphones, pauses } = tables()
  expect(phones.map(({ symbol, count }) => `${symbol} ${count}`)).toEqual(['a 4', 'm 1', 'n 1'])
  expect(phones[0].typicalMs).toBeCloseTo((150 * 100 * 200 * 100) ** (1 / 4), 1)
  expect(diphones.map(({ left, right, count }) => `${left}-${right} ${count}`)).toEqual([
    '_-a 2',
    '_-m 1',
    '_-n 1',
    'a-_ 4',
    'm-a 1',
    'n-a 1',
  ])
  expect(pauses.map(({ stem, pauseMs, handLevel }) => [stem, pauseMs, handLevel])).toEqual([
    ['b', 0, 2],
    ['b', 150, null],
    ['a', 200, null],
  ])

  while (undo(project));
  expect(tables()).toEqual(before)
})

test('setting the thresholds is a step like any other', () => {
  const { project } = workbench()
  setThresholds(project, [80, 250])
  expect(breakSummary(project)).toMatchObject({ thresholdsMs: [80, 250], isProposed: false })
  undo(project)
  expect(breakSummary(project).isProposed).toBe(true)
})

test('a word edge that came onto a corrected boundary follows it through undo and redo', async () => {
  const { add, edit, put, importAll, project, utterance } = workbench()
  await add({ a: 'sil:100 n:100 a:200 sil:100' })
  for (const sample of [1500, 1400]) edit('a', { type: 'move', tier: 0, index: 1, sample })
  put({ 'a.wrd': htkOf('sil:100 na:300 sil:100') })
  await importAll()
  const edges = [undo, undo, redo, redo].map((step) => {
    step(project)
    return utterance('a').annotation.tiers.map(({ items }) => items[1].sample)
  })
  expect(edges).toEqual([1500, 1600, 1500, 1400].map((sample) => [sample, sample]))
})
