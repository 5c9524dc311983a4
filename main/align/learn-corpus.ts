import { UserError } from '../../common/errors.ts'
import { lastStepId } from '../corpus/history.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { listUtterances, loadUtterance } from '../corpus/utterances.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { Hearing } from './hearing.ts'
import { corpusVerdictOf, fitLimitsOf, verdictOf } from './mismatch.ts'
import { learnOffsets, lessonsOf } from './offsets.ts'
import { isCorrected } from './passage.ts'
import { Planner, type Plan, type PlanOptions } from './plan.ts'
import { Refusal } from './refusal.ts'
import { SoundTable } from './sounds.ts'
import { storeAligner, type Aligner } from './stored-aligner.ts'

/** With less, a flat start puts too many phones in the wrong place. */
export const LEAST_SECONDS = 60

/** Trains on the whole corpus, learns the offsets, and listens to the utterances that are wanted. It changes no label. */
export async function learnCorpus(
  project: Project,
  options: PlanOptions,
  isWanted: (id: number) => boolean,
  job: Job,
) {
  const stepId = lastStepId(project)
  const rows = listUtterances(project)
  if (rows.length === 0)
    throw new UserError('The project has no recordings yet. Import them with their transcripts first.')
  const planner = new Planner(project, new SoundTable(phoneSetOf(project)), options)
  const plans = new Map<number, Plan | Refusal>()
  for (const { id } of rows) {
    await checkpoint(job, { stage: 'Reading the transcripts', done: plans.size, total: rows.length })
    plans.set(id, await planner.plan(loadUtterance(project, id)).catch(Refusal.caught))
  }
  const passages = [...plans.values()].flatMap((plan) =>
    plan instanceof Refusal ? [] : plan.parts.map(({ passage }) => passage),
  )
  const refused = rows.filter(({ id }) => plans.get(id) instanceof Refusal)
  const explain = (fault: string) =>
    refused.length === 0
      ? fault
      : `${fault} ${refused.length} of ${rows.length} utterances cannot be used, such as ${refused[0]!.stem}: ${(plans.get(refused[0]!.id) as Refusal).message}`
  if (passages.length === 0) throw new UserError(explain('There is nothing to align.'))

  const sounds = planner.sounds.classified()
  const hearing = new Hearing(project, job)
  const { model, plain, start, seconds, trained } = await hearing
    .train(sounds, passages, LEAST_SECONDS)
    .catch((error: unknown) => {
      throw error instanceof UserError ? new UserError(explain(error.message)) : error
    })
  const needed = passages.filter(
    (passage) => isWanted(passage.utteranceId) || trained.has(passage) || isCorrected(passage),
  )
  const heard = await hearing.listen({ model, plain }, needed, (passage) => ({
    learns: isCorrected(passage),
  }))

  if (heard.size === 0) throw new UserError([...hearing.unreadable.values()][0])
  const fits = [...heard.values()].map(({ fit }) => fit)
  const limits = fitLimitsOf(fits)
  const lessons = [...heard].flatMap(([passage, { freePath, fit }]) =>
    verdictOf(fit, limits) === 'mismatch' ? [] : lessonsOf(passage, freePath),
  )
  const aligner: Aligner = {
    sounds,
    model,
    plain,
    limits,
    offsets: learnOffsets(sounds, lessons),
    stepId,
    utterances: rows.length,
  }
  const verdict = corpusVerdictOf(fits)
  if (verdict === 'mismatch' && !options.forces)
    throw new UserError(
      'Most of the recordings do not match their transcripts, so nothing was aligned. ' +
        'See that each transcript is paired with its own recording, and that the speech channel is the right one.',
    )
  storeAligner(project, aligner)
  return { verdict, aligner, rows, plans, heard, lessons, start, seconds, unreadable: hearing.unreadable }
}
