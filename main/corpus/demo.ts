import { cp } from 'node:fs/promises'
import { basename, join } from 'node:path'
import type { ImportReport } from '../../common/api/outputs.ts'
import { UserError } from '../../common/errors.ts'
import { packagePath } from '../files/package-root.ts'
import { writeAside } from '../files/write-aside.ts'
import type { Job } from '../jobs/job.ts'
import { importCorpus } from './import/import-corpus.ts'
import type { Project } from './project.ts'
import { listUtterances } from './utterances.ts'

const DEMO_LX_CHANNEL = 2
const DEMO_STEM = /^demo_\d+$/

/** Fills a project with the synthetic demo corpus. Run again, it keeps the corrections made since. */
export async function importDemo(project: Project, job: Job): Promise<ImportReport> {
  if (listUtterances(project).some((row) => !DEMO_STEM.test(row.stem))) {
    throw new UserError(`${project.folder} holds another corpus. Give the demo a folder of its own.`)
  }
  // The project gets its own copy, so that it outlives this installation of Madi.
  const folder = join(project.folder, 'recordings')
  await writeAside(folder, (staging) =>
    cp(packagePath('resources', 'demo'), staging, {
      recursive: true,
      filter: (source) => basename(source) !== 'README.md',
    }),
  )
  return importCorpus(project, [folder], { lx: DEMO_LX_CHANNEL }, job)
}
