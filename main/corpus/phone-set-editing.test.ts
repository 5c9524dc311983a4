import { join } from 'node:path'
import { expect, test } from 'vitest'
import { classOf, isKnownLabel, symbolsOf } from '../../common/phone-set.ts'
import { quietJob } from '../jobs/job.ts'
import { buildVoice, lastBuildOf } from '../voice/build-voice.ts'
import { redo, undo } from './history.ts'
import { typicalInstance } from './phone-instance.ts'
import { phoneSetOf } from './phone-inventory.ts'
import { changePhoneSet, startPhoneSetFrom } from './phone-set-editing.ts'
import { Project } from './project.ts'
import { copyInFormat, wavOf, workbench } from './test-support.ts'

const PHONES = 'sil:100 f:100 aa:200 x:100 sil:100'
const relabel = (index, label) => ({ type: 'relabel', tier: 0, index, label })

test('a typed label stays unknown until it is added or imported, and an imported one stays known', async () => {
  const { add, edit, project } = workbench()
  await add({ a: PHONES })
  const known = () => ['f', 'ff', 'xx'].filter((label) => isKnownLabel(phoneSetOf(project), label))
  edit('a', relabel(1, 'ff'))
  edit('a', relabel(3, 'xx'))
  expect(known()).toEqual(['f'])
  undo(project)
  expect(known()).toEqual(['f'])
  redo(project)
  await add({ b: 'sil:100 xx:100 sil:100' })
  expect(known()).toEqual(['f', 'xx'])
  changePhoneSet(project, { type: 'add', symbols: ['ff'] })
  expect(known()).toEqual(['f', 'ff', 'xx'])
})

test('a project of format 1 learns from its log which labels were typed', async () => {
  const { add, edit, project } = workbench()
  await add({ a: PHONES })
  edit('a', relabel(0, 'typo'))
  edit('a', relabel(1, 'ff'))
  edit('a', relabel(3, 'undone'))
  undo(project)

  project.run(`DELETE FROM settings WHERE key = 'editedPhones'`)

  const migrated = Project.open(copyInFormat(project, 1))
  do expect(symbolsOf(phoneSetOf(migrated)).sort()).toEqual(['aa', 'f', 'x'])
  while (undo(migrated))
  migrated.close()
})

test('a corpus that is labelled from nothing takes any label, until it is given a set', async () => {
  const { put, importAll, edit, project } = workbench()
  put({ 'a.wav': wavOf(PHONES) })
  await importAll()
  expect(isKnownLabel(phoneSetOf(project), 'aa')).toBe(true)
  edit('a', relabel(0, 'aa'))
  expect([symbolsOf(phoneSetOf(project)), isKnownLabel(phoneSetOf(project), 'f')]).toEqual([['aa'], true])
  startPhoneSetFrom(project, 'drafted')
  expect(['aa', 'f'].map((label) => isKnownLabel(phoneSetOf(project), label))).toEqual([true, false])
})

test('a changed set survives a restart, and each change is undone', async () => {
  const { add, project } = workbench()
  await add({ a: PHONES })
  startPhoneSetFrom(project, 'etri')
  changePhoneSet(project, { type: 'setList', symbol: 'O', list: 'aliases', values: ['x'] })
  expect(() => startPhoneSetFrom(project, 'ipa')).toThrow('Madi has kr1, etri, hn1, jamo')
  project.close()

  const reopened = Project.open(project.folder)
  const state = () => [phoneSetOf(reopened).name, classOf(phoneSetOf(reopened), 'x')]
  expect(state()).toEqual(['etri', 'nasal'])
  startPhoneSetFrom(reopened, null)
  expect(state()).toEqual(['drafted', 'fricative'])
  undo(reopened)
  undo(reopened)
  expect(state()).toEqual(['etri', 'fricative'])
  reopened.close()
})

test('a change of the set makes the last build stale, and the next build uses it', async () => {
  const { add, project, root } = workbench()
  await add({ a: PHONES })
  const build = () => buildVoice(project, join(root, 'voice'), quietJob)
  await build()
  expect(lastBuildOf(project).isStale).toBe(false)
  startPhoneSetFrom(project, 'hn1')
  expect(lastBuildOf(project).isStale).toBe(true)
  await build()
  expect(lastBuildOf(project)).toMatchObject({ isStale: false, report: { phoneSet: 'hn1' } })
})

test('an instance is one of typical length, even of a phone that only ends a recording', async () => {
  const { add, project, utterance } = workbench()
  await add({ a: 'sil:100 n:50 a:100 n:200 sil:100', b: 'sil:100 n:100 o:150' })
  const utteranceId = utterance('b').id
  expect(typicalInstance(project, 'n')).toEqual({ utteranceId, startSample: 1600, endSample: 3200 })
  expect(typicalInstance(project, 'o')).toEqual({ utteranceId, startSample: 3200, endSample: 5600 })
  expect(() => typicalInstance(project, 'u')).toThrow('No phone of the corpus is labelled “u”')
})
