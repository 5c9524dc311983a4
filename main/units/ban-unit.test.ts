import { join } from 'node:path'
import { expect, test } from 'vitest'
import { commitStep, redo, undo } from '../corpus/history.ts'
import { htkOf, workbench } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { buildVoice, lastBuildOf } from '../voice/build-voice.ts'
import { banUnit } from './ban-unit.ts'
import { VoiceFile } from './voice-file.ts'

async function corpus() {
  const bench = workbench()
  await bench.add({ u: 'sil:100 n:80 a:120 sil:200 m:80 a:120 sil:100' })
  async function inVoice(sql) {
    await buildVoice(bench.project, join(bench.root, 'voice'), quietJob)
    using voice = new VoiceFile(join(bench.root, 'voice'))
    return voice.all(sql)
  }
  return { ...bench, inVoice, banned: () => inVoice('SELECT position, phone FROM units WHERE is_banned') }
}

const M = { position: 2, phone: 'm' }

test('a ban reaches the voice, outlasts an import, and can be lifted and undone', async () => {
  const { project, banned, put, importAll } = await corpus()
  banUnit(project, { stem: 'u', ...M, isBanned: true })
  expect(await banned()).toEqual([M])
  put({ 'u.lab': htkOf('sil:100 o:600 sil:100') })
  await importAll()
  expect(await banned()).toEqual([M])
  banUnit(project, { stem: 'u', ...M, isBanned: false })
  expect(await banned()).toEqual([])
  undo(project)
  expect(await banned()).toEqual([M])
  redo(project)
  expect(await banned()).toEqual([])
})

test('a ban stays with its sound when phones before it go, or it is joined to a neighbour', async () => {
  const { project, banned, edit } = await corpus()
  banUnit(project, { stem: 'u', position: 3, phone: 'a', isBanned: true })
  edit('u', { type: 'delete', tier: 0, index: 2 })
  expect(await banned()).toEqual([{ position: 2, phone: 'a' }])
  edit('u', { type: 'delete', tier: 0, index: 4 })
  expect(await banned()).toEqual([{ position: 1, phone: 'm' }])
})

test('a phone that is no longer there, and a pause, are refused', async () => {
  const { project, edit } = await corpus()
  const ban = (unit) => () => banUnit(project, { stem: 'u', ...M, isBanned: true, ...unit })
  expect(ban({ stem: 'v' })).toThrow(/no utterance v/)
  expect(ban({ position: 1 })).toThrow(/"m" is no longer in its place/)
  expect(ban({ position: 9 })).toThrow(/Rebuild the voice/)
  expect(() => edit('u', { type: 'ban', index: 3, isBanned: true })).toThrow(/pause is not a unit/)
})

test("the voice has the project's lexicon, and is stale once that changes", async () => {
  const { project, inVoice } = await corpus()
  expect(await inVoice('SELECT * FROM lexicon')).toEqual([])
  commitStep(project, 'add', [{ kind: 'lexicon', from: [], to: [['NA', 'phones', 'n a']] }])
  expect(lastBuildOf(project).isStale).toBe(true)
  expect(await inVoice('SELECT * FROM lexicon')).toEqual([
    { key: 'na', spelling: 'NA', kind: 'phones', pronunciations: 'n a' },
  ])
})
