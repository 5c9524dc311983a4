import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { Project } from '../corpus/project.ts'
import { workbench } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { buildVoice } from '../voice/build-voice.ts'
import { addVoice, forgetVoice, listVoices } from './voice-list.ts'

test("a copy of a project has its own copies of the voices inside it, and the original's others", async () => {
  const { project, root, add } = workbench()
  await add({ u: 'sil:100 n:60 a:120 sil:100' })
  await buildVoice(project, join(project.folder, 'voice'), quietJob)
  for (const folder of [join(project.folder, '..small'), join(root, 'outside')]) {
    cpSync(join(project.folder, 'voice'), folder, { recursive: true })
    addVoice(project, folder)
  }
  const moved = join(root, 'elsewhere', 'copy')
  cpSync(project.folder, moved, { recursive: true })
  const copy = Project.open(moved)
  onTestFinished(() => copy.close())

  expect(listVoices(copy)).toMatchObject([
    { folder: join(moved, 'voice'), isBuilt: true, facts: { units: 2 } },
    { folder: join(moved, '..small') },
    { folder: join(root, 'outside') },
  ])
  forgetVoice(copy, join(moved, '..small'))
  expect(listVoices(copy).map(({ name }) => name)).toEqual(['voice', 'outside'])
})
