import { expect, test } from 'vitest'
import { changesSince } from './change-feed.ts'
import { undo } from './history.ts'
import { Project } from './project.ts'
import { remarkOn } from './remarks.ts'
import { workbench } from './test-support.ts'

const PHONES = 'sil:100 n:100 a:200 sil:100'

test('the feed names the utterances that edits, remarks, undoing and imports have changed', async () => {
  const { add, edit, put, importAll, project, utterance } = workbench()
  await add({ a: PHONES, b: PHONES })
  let { mark, ids } = changesSince(project, 'rows', null)
  expect(ids).toBeNull()
  const changed = () => ({ mark, ids } = changesSince(project, 'rows', mark)).ids
  const [a, b] = [utterance('a').id, utterance('b').id]

  edit('a', { type: 'setDone', done: true })
  expect([changed(), changed()]).toEqual([[a], []])
  remarkOn(project, b, { isFlagged: true })
  expect(changed()).toEqual([b])
  undo(project)
  expect(changed()).toEqual([b])
  put({ 'b.txt': '나' })
  await importAll()
  expect(changed()).toContain(b)
  await add({ c: PHONES })
  expect(changed()).toContain(utterance('c').id)
})

test('after a write by another process, everything must be read again', async () => {
  const { add, project, utterance } = workbench()
  await add({ a: PHONES })
  const { mark } = changesSince(project, 'rows', null)
  const other = Project.open(project.folder)
  remarkOn(other, utterance('a').id, { isFlagged: true })
  other.close()
  expect(changesSince(project, 'rows', mark).ids).toBeNull()
})
