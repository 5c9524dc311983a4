import type { Annotation } from '../../../common/annotation.ts'
import type { Agreement } from '../../../common/api/team.ts'
import type { PhoneSet } from '../../../common/phone-set.ts'
import type { ThresholdsMs } from '../../../common/thresholds.ts'
import { thresholdsOf } from '../../corpus/pause-lengths.ts'
import { phoneSetOf } from '../../corpus/phone-inventory.ts'
import type { Project } from '../../corpus/project.ts'
import { listUtterances, loadUtterance } from '../../corpus/utterances.ts'
import { checkpoint, type Job } from '../../jobs/job.ts'
import { appliedChanges, rewound } from '../applied-steps.ts'

/** Other requests get their turn after this many utterances. */
export const SLICE = 50

/** One side of a comparison. */
export interface Source {
  name: string
  /** By stem. */
  utterances: Map<string, Annotation>
  /** A label folder has neither. */
  phoneSet?: PhoneSet
  thresholdsMs?: ThresholdsMs
  skipped: Agreement['skipped']
  warnings: string[]
}

/** With `asImported`, the labels as they were before anyone corrected them. */
export async function readProject(project: Project, job: Job, { asImported = false } = {}): Promise<Source> {
  const settings = { phoneSet: phoneSetOf(project), thresholdsMs: thresholdsOf(project) }
  return project.withSnapshot(async (snapshot) => {
    const rows = listUtterances(snapshot)
    const log = asImported ? appliedChanges(snapshot) : undefined
    const utterances = new Map<string, Annotation>()
    for (const [done, { id, stem }] of rows.entries()) {
      if (done % SLICE === 0) await checkpoint(job, { stage: 'Reading labels', done, total: rows.length })
      utterances.set(stem, rewound(loadUtterance(snapshot, id).annotation, log?.get(id) ?? []))
    }
    return { name: project.folder, utterances, ...settings, skipped: [], warnings: [] }
  })
}
