import { phoneItems } from '../../common/annotation.ts'
import type { Realigned } from '../../common/api/align.ts'
import type { Input } from '../../common/api/inputs.ts'
import { StaleError, UserError } from '../../common/errors.ts'
import { alignmentChange, readAlignmentRecord } from '../corpus/alignments.ts'
import { commitStep, historyOf } from '../corpus/history.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { hasChanged, loadUtterance } from '../corpus/utterances.ts'
import type { Job } from '../jobs/job.ts'
import { Hearing } from './hearing.ts'
import { utteranceStepName } from './last-report.ts'
import { recentLessons } from './recent-lessons.ts'
import { learnCorpus } from './learn-corpus.ts'
import { learnOffsets } from './offsets.ts'
import { alignedAnnotation, doubtOf } from './outcome.ts'
import { Planner } from './plan.ts'
import { SoundTable } from './sounds.ts'
import { storedAligner } from './stored-aligner.ts'
import { wordPlan } from './word-plan.ts'

/** Aligns one word or one utterance with the last model, and with what people have corrected since. */
export async function realign(
  project: Project,
  request: Input<'align/realign'>,
  job: Job,
): Promise<Realigned> {
  const { id, revision, wordSample, pronounces = false, forces } = request
  const utterance = loadUtterance(project, id)
  const refuseIfStale = () => {
    if (hasChanged(project, { ...utterance, revision }))
      throw new StaleError(`${utterance.stem} was changed meanwhile, so it was not realigned.`)
  }
  project.refuseIfReadOnly()
  refuseIfStale()
  if (utterance.annotation.status === 'done')
    throw new UserError(`${utterance.stem} is marked done. Reopen it to realign it.`)
  const planWith = (sounds: SoundTable) => {
    const planner = new Planner(project, sounds)
    if (wordSample === undefined)
      return pronounces ? planner.planFromText(utterance) : planner.plan(utterance)
    return wordPlan(planner, utterance, wordSample, pronounces, readAlignmentRecord(project, id))
  }

  let aligner = storedAligner(project)
  if (!aligner) {
    // What cannot be aligned is refused before the wait.
    await planWith(new SoundTable(phoneSetOf(project)))
    aligner = (await learnCorpus(project, { forces }, () => false, job)).aligner
  }
  const sounds = new SoundTable(phoneSetOf(project), aligner.sounds)
  const plan = await planWith(sounds)
  const hearing = new Hearing(project, job)
  const offsets = learnOffsets(
    aligner.sounds,
    await recentLessons(project, aligner, sounds, hearing),
    aligner.offsets,
  )
  const heard = await hearing.listen(
    aligner,
    plan.parts.map(({ passage }) => passage),
    () => ({}),
  )
  if (hearing.unreadable.has(id)) throw new UserError(hearing.unreadable.get(id))
  const annotation = alignedAnnotation(plan, heard, { ...aligner, offsets })
  const doubt = wordSample === undefined && !forces ? doubtOf(plan, heard, aligner.limits) : undefined
  if (doubt?.verdict === 'mismatch') throw new UserError(doubt.reason)

  return project.transaction(() => {
    refuseIfStale()
    const change = alignmentChange(project, utterance, annotation, plan.record)
    commitStep(
      project,
      wordSample === undefined ? utteranceStepName(utterance.stem) : `realign a word in ${utterance.stem}`,
      change ? [change] : [],
    )
    const before = new Set(phoneItems(utterance.annotation).map(({ sample }) => sample))
    return {
      movedBoundaries: phoneItems(annotation).filter(({ sample }) => !before.has(sample)).length,
      history: historyOf(project),
    }
  })
}
