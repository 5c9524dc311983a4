import type { Findings, Suspect } from '../../../common/api/suspects.ts'
import { classOf, isPause } from '../../../common/phone-set.ts'
import { isReviewed, suspicionAt } from '../../../common/review-outcome.ts'
import { phoneSetOf } from '../../corpus/phone-inventory.ts'
import type { Project } from '../../corpus/project.ts'
import { writeSetting } from '../../corpus/settings.ts'
import { loadUtterance } from '../../corpus/utterances.ts'
import { checkpoint, type Job } from '../../jobs/job.ts'
import { currentQueue, labelledCount, type Finding } from './current-queue.ts'

/** Days of work, in about 4 MB. Checking again brings the next. */
export const MOST_ENTRIES = 10_000
/** This share of the boundaries, the most suspect, is marked on the phone tier. */
const MARKED_SHARE = 0.1
const STAGE = 'Storing the queue'

/** In the order of the suspects. One whose boundary has gone since the check is left out. */
async function describe(project: Project, suspects: Suspect[], job: Job): Promise<[number, Finding][]> {
  const phoneSet = phoneSetOf(project)
  const kindOf = (label: string) => (isPause(label) ? 'pause' : classOf(phoneSet, label))
  const findings = new Map<Suspect, Finding>()
  for (const [id, own] of Map.groupBy(suspects, ({ utteranceId }) => utteranceId)) {
    await checkpoint(job, { stage: STAGE, done: findings.size, total: suspects.length })
    const { annotation } = loadUtterance(project, id)
    for (const suspect of own) {
      const { sample, score, reasons, modelSample = null } = suspect
      const suspicion = suspicionAt(annotation, sample)
      if (!suspicion) continue
      const join = `${kindOf(suspicion.left)} ${kindOf(suspicion.right)}`
      findings.set(suspect, { ...suspicion, score, reasons, modelSample, join })
    }
  }
  return suspects.filter((each) => findings.has(each)).map((each) => [each.utteranceId, findings.get(each)!])
}

/** Makes what a check found the project's queue. Of the old one, what was reviewed stays, as the record. */
export async function storeQueue(project: Project, findings: Findings, job: Job): Promise<void> {
  project.refuseIfReadOnly()
  const { suspects, faults, warnings } = findings
  const kept = suspects.slice(0, MOST_ENTRIES)
  const described = await describe(project, kept, job)
  project.transaction(() => {
    for (const { id, outcome } of currentQueue(project)?.entries.values() ?? [])
      if (!isReviewed(outcome)) project.run('DELETE FROM review_entries WHERE id = ?', id)
    for (const [id, { sample, ...finding }] of described) {
      const sql = 'INSERT OR IGNORE INTO review_entries (utterance_id, sample, finding) VALUES (?, ?, ?)'
      project.run(sql, id, sample, JSON.stringify(finding))
    }
    writeSetting(project, 'recordingFaults', faults)
    writeSetting(project, 'lastCheck', {
      id: crypto.randomUUID(),
      checkedAt: new Date().toISOString(),
      ranked: suspects.length,
      leftOut: suspects.length - kept.length,
      labelled: labelledCount(project),
      leastMarkedScore: suspects[Math.floor(MARKED_SHARE * suspects.length)]?.score ?? 0,
      faults: faults.length,
      warnings,
    })
  })
}
