import type { MergeReport, Side } from '../../../common/api/team.ts'
import { StaleError } from '../../../common/errors.ts'
import { commitStep, lastStepId, type Change } from '../../corpus/history.ts'
import { currentAuthor, type Project } from '../../corpus/project.ts'
import { storedRecording } from '../../corpus/recordings.ts'
import { findUtteranceId, utteranceExtent } from '../../corpus/utterances.ts'
import { checkpoint, type Job } from '../../jobs/job.ts'
import { appliedChanges } from '../applied-steps.ts'
import { readCorrections, type Corrections, type SentCopy } from '../corrections-file.ts'
import { ownCopy } from '../own-copy.ts'
import { stateOf } from '../project-state.ts'
import { stampOf } from '../stamps.ts'
import { settleChoices } from './chosen-diphones.ts'
import { changesOf, correctionsTaken } from './draft-changes.ts'
import { draftMerge, type Draft, type MergeContext } from './draft.ts'

export interface MergeOptions {
  isDryRun?: boolean
  /** The resolution of a conflict, by its id. Without one, ours stays and the conflict comes up again. */
  choose?: (conflictId: string) => Side | undefined
  /** From a preview. The merge is refused if the file or the project has changed since. */
  fingerprint?: string
}

const stale = () =>
  new StaleError(
    'The project or the file has changed since the preview, so nothing was merged. Look at the new preview.',
  )

/** Merges a corrections file as one undoable step. */
export async function mergeCorrections(
  project: Project,
  file: string,
  options: MergeOptions,
  job: Job,
): Promise<MergeReport> {
  const corrections = await readCorrections(file)
  const fingerprintOf = (current: Project) => stampOf(corrections.sha256, stateOf(current))
  const { report, changes } = await project.withSnapshot((snapshot) => {
    const fingerprint = fingerprintOf(snapshot)
    if (fingerprint !== (options.fingerprint ?? fingerprint)) throw stale()
    return planMerge(snapshot, corrections, { ...options, fingerprint }, job)
  })
  if (options.isDryRun) return report
  await checkpoint(job, { stage: 'Storing utterances', done: 0, total: 0 })
  project.transaction(() => {
    if (fingerprintOf(project) !== report.fingerprint) throw stale()
    commitStep(project, `merge corrections by ${report.authors.join(', ') || currentAuthor()}`, changes)
  })
  return report
}

function hasSameAudio(project: Project, id: number, sent: SentCopy): boolean {
  const { sampleRate, sampleCount } = utteranceExtent(project, id)
  const { sha256 } = storedRecording(project, id).recording
  return sha256 === sent.sha256 && sampleRate === sent.sampleRate && sampleCount === sent.sampleCount
}

async function planMerge(
  project: Project,
  { authors, exportedAt, utterances }: Corrections,
  { choose, fingerprint }: MergeOptions & { fingerprint: string },
  job: Job,
): Promise<{ report: MergeReport; changes: Change[] }> {
  const report: MergeReport = {
    ...{ authors, exportedAt, fingerprint, utterances: utterances.length, changedUtterances: 0 },
    ...{ taken: {}, conflicts: [], lapsed: [], missing: [], otherAudio: [] },
  }
  const context: MergeContext = {
    lastStepId: lastStepId(project),
    resolve(question) {
      const side = choose?.(question.id)
      report.conflicts.push({ ...question, resolution: side ?? null })
      return side
    },
  }
  const log = appliedChanges(project)
  const draftOf = (id: number, sent?: SentCopy) =>
    draftMerge(ownCopy(project, id, log.get(id)), sent, context)

  const drafts = new Map<number, Draft>()
  for (const [done, sent] of utterances.entries()) {
    await checkpoint(job, { stage: 'Comparing corrections', done, total: utterances.length })
    const id = findUtteranceId(project, sent.stem)
    if (id === undefined) report.missing.push(sent.stem)
    else if (!hasSameAudio(project, id, sent)) report.otherAudio.push(sent.stem)
    else drafts.set(id, draftOf(id, sent))
  }
  report.lapsed = settleChoices(project, drafts, draftOf, context)
  report.conflicts.sort(({ theirs: a }, { theirs: b }) =>
    a.stem === b.stem ? a.startSample - b.startSample : a.stem < b.stem ? -1 : 1,
  )

  const changes: Change[] = []
  for (const [done, draft] of [...drafts.values()].entries()) {
    await checkpoint(job, { stage: 'Working out the changes', done, total: drafts.size })
    const own = changesOf(project, draft, currentAuthor())
    if (own.length > 1) report.changedUtterances++
    for (const kind of correctionsTaken(draft)) report.taken[kind] = (report.taken[kind] ?? 0) + 1
    changes.push(...own)
  }
  return { report, changes }
}
