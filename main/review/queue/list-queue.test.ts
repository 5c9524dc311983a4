import { expect, onTestFinished, test } from 'vitest'
import { phoneItems } from '../../../common/annotation.ts'
import type { Edit } from '../../../common/api/edit.ts'
import type { Input } from '../../../common/api/inputs.ts'
import type { Suspect } from '../../../common/api/suspects.ts'
import { annotationOf } from '../../../common/test-support.ts'
import { commitStep, editUtterance, redo, undo } from '../../corpus/history.ts'
import { addLabels } from '../../corpus/labels-only.ts'
import { Project } from '../../corpus/project.ts'
import { cancelledAt, workbench } from '../../corpus/test-support.ts'
import { loadUtterance } from '../../corpus/utterances.ts'
import { quietJob } from '../../jobs/job.ts'
import { previewReplacement, replaceLabels } from '../../search/replace.ts'
import { listQueue, marksOf, queueEntry } from './list-queue.ts'
import { MOST_ENTRIES, storeQueue } from './store-queue.ts'

/** Utterances whose phones last 100 ms, or 100 samples. Their open boundaries are suspect in the order of time. */
function corpusOf(...utterances: string[]) {
  const { project } = workbench()
  const timed = (phones: string) => annotationOf(phones.replace(/\S+/g, '$&:100'))
  const ids = project.transaction(() =>
    utterances.map((phones, at) => addLabels(project, `u${at}`, timed(phones))),
  )
  const itemsOf = (id: number) => phoneItems(loadUtterance(project, id).annotation)
  const list = (request: Partial<Input<'review/queue'>> = {}, of = project) =>
    listQueue(of, { filter: 'open', toleranceMs: 20, listedIds: [], count: 500, ...request })!
  const edit = (id: number, made: Edit) =>
    editUtterance(project, id, loadUtterance(project, id).revision, made)

  function check(job = quietJob): Promise<void> {
    const suspects = ids
      .flatMap((utteranceId) =>
        itemsOf(utteranceId).flatMap(({ sample, by }) => (sample > 0 && !by ? { utteranceId, sample } : [])),
      )
      .map((place, at, all): Suspect => {
        const reasons: Suspect['reasons'] = [
          { kind: place.utteranceId === 1 ? 'model' : 'duration', text: 'Odd.' },
        ]
        return { ...place, left: '', right: '', score: 0.6 - (0.2 * at) / all.length, reasons }
      })
    return storeQueue(project, { suspects, faults: [], warnings: [] }, job)
  }

  /** Puts every boundary that is not a person's 5 ms later, as an alignment would. */
  function realign(id: number): void {
    const [removed, { status }] = [itemsOf(id), loadUtterance(project, id).annotation]
    const added = removed.map((item) =>
      item.by || item.sample === 0 ? item : { ...item, sample: item.sample + 5 },
    )
    const patch = { splices: [{ tier: 0, index: 0, removed, added }], status: { from: status, to: status } }
    commitStep(project, 'align', [{ kind: 'utterance', id, patch }])
  }

  return {
    ...{ project, list, check, realign, edit },
    confirm: (id: number, index: number) => edit(id, { type: 'confirm', tier: 0, index }),
    shift: (id: number, index: number, ms: number) =>
      edit(id, { type: 'move', tier: 0, index, sample: 100 * index + ms }),
    remove: (id: number, index: number) => edit(id, { type: 'delete', tier: 0, index }),
  }
}

const placesOf = (entries: { utteranceId: number; sample: number }[]) =>
  entries.map(({ utteranceId, sample }) => `${utteranceId}:${sample}`)

test('the queue is paged and filtered, and is there when the project is opened again', async () => {
  const { project, list, check } = corpusOf('sil a n i', 'sil m o')
  expect(list()).toBeNull()
  await check()
  const first = list({ count: 2 }).more
  expect(first).toMatchObject([
    { sample: 100, left: 'sil', right: 'a', sampleRate: 1000, outcome: { state: 'open' } },
    { sample: 200, left: 'a', right: 'n' },
  ])
  const reopened = Project.open(project.folder)
  onTestFinished(() => reopened.close())
  expect(placesOf(list({ listedIds: first.map(({ id }) => id) }, reopened).more)).toEqual([
    '1:300',
    '2:100',
    '2:200',
  ])
  expect(placesOf(list({ filter: 'duration' }).more)).toEqual(['2:100', '2:200'])
  expect(list().summary.counts).toMatchObject({ open: 5, model: 3, duration: 2, pause: 0 })
  expect(placesOf(marksOf(project, 1).map(({ sample }) => ({ utteranceId: 1, sample })))).toEqual(['1:100'])
})

test('the record follows the order of the work, the tolerance, Undo and Redo', async () => {
  const { project, list, check, confirm, shift, remove } = corpusOf('sil a n i', 'sil m o')
  await check()
  const listedIds = list().more.map(({ id }) => id)
  shift(2, 2, 15)
  confirm(1, 1)
  shift(2, 2, 16)
  remove(1, 3)
  const record = (toleranceMs: number) =>
    list({ toleranceMs }).summary.curve.map(
      ({ entryId, isError }) => `${placesOf([queueEntry(project, entryId)])} ${isError}`,
    )
  expect(record(20)).toEqual(['2:200 false', '1:100 false', '1:300 true'])
  expect(record(10)).toEqual(['2:200 true', '1:100 false', '1:300 true'])
  expect(placesOf(list({ filter: 'corrected', toleranceMs: 10 }).more)).toEqual(['1:300', '2:200'])

  const states = () => list({ listedIds }).outcomes.map(({ state }) => state)
  undo(project)
  expect(states()).toEqual(['confirmed', 'open', 'open', 'open', 'moved'])
  redo(project)
  expect(states()).toEqual(['confirmed', 'open', 'deleted', 'open', 'moved'])
})

test('an alignment makes the queue stale, and the record outlives it and the next check', async () => {
  const { project, list, check, realign, confirm, remove } = corpusOf('sil a n i m o')
  await check()
  const oldIds = list().more.map(({ id }) => id)
  confirm(1, 1)
  remove(1, 4)
  realign(1)
  addLabels(project, 'later', annotationOf('sil:100 a:100'))
  expect(list().summary).toMatchObject({ lapsed: 3, unchecked: 1, reviewed: 2, counts: { open: 0 } })

  await check()
  const { summary, more, outcomes } = list({ listedIds: oldIds })
  expect(summary).toMatchObject({ lapsed: 0, unchecked: 0, reviewed: 2 })
  expect(summary.curve.at(-1)).toMatchObject({ errors: 1, count: 2 })
  expect(placesOf(more)).toEqual(['1:205', '1:305', '1:505'])
  expect(outcomes.map(({ state }) => state)).toEqual(['confirmed', 'lapsed', 'lapsed', 'deleted', 'lapsed'])
  expect(() => queueEntry(project, oldIds[1]!)).toThrow('no longer in the queue')
})

test('a label that was replaced all over the corpus is no error, and one that was corrected is', async () => {
  const { project, list, check, edit, confirm, shift } = corpusOf('sil a n i m a')
  await check()
  const listedIds = list().more.map(({ id }) => id)
  confirm(1, 1)
  const replacement = { scope: { kind: 'labels' as const, tier: 0, labels: ['a'] }, to: 'o' }
  replaceLabels(project, replacement, previewReplacement(project, replacement).fingerprint)
  shift(1, 2, 5)
  edit(1, { type: 'relabel', tier: 0, index: 3, label: 'o' })
  for (const index of [3, 4, 5]) confirm(1, index)
  const { outcomes, summary } = list({ listedIds })
  expect(outcomes.map(({ state }) => state)).toEqual([
    'confirmed',
    'moved',
    'relabelled',
    'relabelled',
    'confirmed',
  ])
  expect(summary.curve.at(-1)).toMatchObject({ errors: 2, count: 5 })
})

test('a check that is cancelled leaves the queue as it was', async () => {
  const { list, check } = corpusOf('sil a n i')
  await check()
  const before = list()
  await expect(check(cancelledAt('Storing the queue'))).rejects.toThrow()
  expect(list()).toEqual(before)
})

test('joins that keep being corrected move ahead of those that are confirmed', async () => {
  const { list, check, confirm, shift } = corpusOf('a t '.repeat(20).trim())
  await check()
  for (let index = 1; index <= 20; index += 2) {
    confirm(1, index)
    shift(1, index + 1, 40)
  }
  const joins = list().more.map(({ left, right, learnt }) => `${left}${right} ${learnt}`)
  expect(joins).toEqual([...Array<string>(9).fill('ta up'), ...Array<string>(10).fill('at down')])
})

test('fifty confirmations advise stopping only if they were at the head of the queue', async () => {
  const verdictAfter = async (firstIndex: number) => {
    const { project, list, check, confirm } = corpusOf('a '.repeat(150).trim())
    await check()
    project.transaction(() => Array.from({ length: 50 }, (_, at) => confirm(1, firstIndex + at)))
    return list().summary.verdict
  }
  expect([await verdictAfter(1), await verdictAfter(100)]).toEqual(['rare', 'aside'])
})

test('only the most suspect are kept', async () => {
  const { list, check } = corpusOf('a '.repeat(MOST_ENTRIES + 1).trim(), 'sil a n')
  await check()
  expect(list().summary).toMatchObject({
    ranked: MOST_ENTRIES + 2,
    leftOut: 2,
    counts: { model: MOST_ENTRIES, duration: 0 },
  })
})
