import { expect, test } from 'vitest'
import { historyOf, redo, undo } from './history.ts'
import { Project } from './project.ts'
import { remarkOn } from './remarks.ts'
import { workbench } from './test-support.ts'
import { listUtterances, utteranceRow } from './utterances.ts'

const PHONES = 'sil:100 n:100 a:200 sil:100'

test('a note and a flag outlive an import and a restart, and are undone one by one', async () => {
  const { add, project, utterance } = workbench()
  await add({ a: PHONES, b: PHONES })
  const { id } = utterance('a')
  remarkOn(project, id, { note: ` ${'기침 "소리"'.normalize('NFD')}\n둘째 줄\n` })
  remarkOn(project, id, { isFlagged: true })
  await add({ a: 'sil:100 m:100 a:200 sil:100' })
  expect(utterance('a').annotation.tiers[0].items[1].label).toBe('m')
  project.close()

  const reopened = Project.open(project.folder)
  expect(listUtterances(reopened)).toMatchObject([
    { note: '기침 "소리"\n둘째 줄', isFlagged: true, status: 'automatic' },
    { note: '', isFlagged: false },
  ])
  undo(reopened)
  expect(utteranceRow(reopened, id)).toMatchObject({ note: '기침 "소리"\n둘째 줄', isFlagged: false })
  undo(reopened)
  expect(utteranceRow(reopened, id).note).toBe('')
  redo(reopened)
  expect(historyOf(reopened)).toEqual({ undo: 'write note in a', redo: 'set flag in a' })
  reopened.close()
})

test('a remark that is sent twice is one step, and one on no utterance is refused', async () => {
  const { add, project, utterance } = workbench()
  await add({ a: PHONES })
  for (let sent = 0; sent < 2; sent++) remarkOn(project, utterance('a').id, { note: '123' })
  expect(listUtterances(project)[0].note).toBe('123')
  undo(project)
  expect(undo(project)).toBeNull()
  expect(() => remarkOn(project, 99, { isFlagged: true })).toThrow('no utterance number 99')
})

test('a corrected transcript outlives an import, and Undo brings back the one imported last', async () => {
  const { add, put, importAll, project, utterance } = workbench()
  await add({ a: PHONES })
  const { id } = utterance('a')
  function importText(text) {
    put({ 'a.txt': text })
    return importAll()
  }
  await importText('나무가 있다')
  remarkOn(project, id, { text: ` ${'나비가\n있다'.normalize('NFD')} ` })
  const { warnings } = await importText('나무가 없다')
  expect(utterance('a').text).toBe('나비가 있다')
  expect(warnings).toEqual([expect.stringContaining('the correction is kept')])

  undo(project)
  expect(utterance('a').text).toBe('나무가 없다')
  redo(project)
  remarkOn(project, id, { text: '' })
  expect(utterance('a').text).toBe('나무가 없다')
  expect((await importText('나무')).warnings).toEqual([])
  expect(utterance('a').text).toBe('나무')
})
