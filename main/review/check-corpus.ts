import type { Findings } from '../../common/api/suspects.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { listUtterances, loadUtterance } from '../corpus/utterances.ts'
import type { Job } from '../jobs/job.ts'
import { labellingOf } from './labelling.ts'
import { rankBoundaries } from './rank-boundaries.ts'

export async function checkCorpus(project: Project, job: Job): Promise<Findings> {
  const phoneSet = phoneSetOf(project)
  const corpus = listUtterances(project).map(({ id }) => labellingOf(loadUtterance(project, id), phoneSet))
  return { suspects: await rankBoundaries(corpus, job), faults: [], warnings: [] }
}
