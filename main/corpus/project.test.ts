import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Project } from './project.ts'
import { locateRecording } from './recordings.ts'
import { scratchFolder, workbench } from './test-support.ts'
import { loadUtterance } from './utterances.ts'

test('a project finds its recordings after being moved with them', async () => {
  const { add, root, project, inputs } = workbench()
  await add({ a: 'a:300' })
  project.close()
  const elsewhere = scratchFolder()
  cpSync(root, elsewhere, { recursive: true })
  rmSync(inputs, { recursive: true })

  const moved = Project.open(join(elsewhere, 'project'))
  expect((await locateRecording(moved, 1)).path).toBe(join(elsewhere, 'in', 'a.wav'))
  moved.close()
})

test('a snapshot does not see later edits', async () => {
  const { add, edit, project } = workbench()
  await add({ a: 'a:300' })
  const seen = await project.withSnapshot(async (snapshot) => {
    edit('a', { type: 'setDone', done: true })
    return loadUtterance(snapshot, 1).annotation.status
  })
  expect([seen, loadUtterance(project, 1).annotation.status]).toEqual(['automatic', 'done'])
})

test('a folder with no project, or a damaged one, is named as such', () => {
  const folder = scratchFolder()
  expect(() => Project.open(folder)).toThrow(/is not a Madi project/)
  writeFileSync(join(folder, 'project.db'), 'not a database '.repeat(20))
  expect(() => Project.open(folder)).toThrow(/project\.db: it is damaged/)
})
