import type { Findings } from '../../common/api/suspects.ts'
import type { Project } from '../corpus/project.ts'
import type { Job } from '../jobs/job.ts'

export async function checkCorpus(project: Project, job: Job): Promise<Findings> {
  job.signal.throwIfAborted()
  return { suspects: [], faults: [], warnings: project ? [] : [] }
}
