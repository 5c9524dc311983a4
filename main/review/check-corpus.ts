import type { Findings } from '../../common/api/suspects.ts'
import { secondOpinions } from '../align/second-opinion.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { listUtterances, loadUtterance } from '../corpus/utterances.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { labellingOf, type Labelling } from './labelling.ts'
import { rankBoundaries } from './rank-boundaries.ts'
import { hearCorpus } from './recordings/hear-corpus.ts'

/** Other requests get their turn after this many utterances. */
const UTTERANCES_AT_ONCE = 50

/** Reads the labels, listens to the recordings and asks the model: all that the cues go by. */
export async function gatherEvidence(project: Project, job: Job) {
  const [rows, phoneSet] = [listUtterances(project), phoneSetOf(project)]
  const corpus: Labelling[] = []
  for (const [done, { id }] of rows.entries()) {
    if (done % UTTERANCES_AT_ONCE === 0)
      await checkpoint(job, { stage: 'Reading labels', done, total: rows.length })
    corpus.push(labellingOf(loadUtterance(project, id), phoneSet))
  }

  const warnings: string[] = []
  const unlabelled = rows.filter(({ phones }) => phones === 0).length
  if (unlabelled > 0)
    warnings.push(
      `There are no phone labels in ${unlabelled} of ${rows.length} utterances, so only their recordings were checked.`,
    )

  const { hearings, faults } = await hearCorpus(project, corpus, job)
  const hasOpenBoundaries = corpus.some(({ phones }) => phones.some(({ isOpen }) => isOpen))
  const opinions = hasOpenBoundaries ? await secondOpinions(project, job) : undefined
  if (opinions?.size === 0)
    warnings.push(
      'There is too little labelled speech to train a model, so the ranking rests on durations, voicing and pauses.',
    )
  for (const utterance of corpus) {
    utterance.hearing = hearings.get(utterance.id)
    // What the model makes of a dead channel says nothing of the labels.
    utterance.opinion = utterance.hearing && opinions?.get(utterance.id)
  }
  return { corpus, faults, warnings }
}

/** Ranks the boundaries and finds the faults of the project as it is now. Editing can go on meanwhile. */
export async function checkCorpus(project: Project, job: Job): Promise<Findings> {
  const { corpus, faults, warnings } = await project.withSnapshot((snapshot) => gatherEvidence(snapshot, job))
  return { suspects: await rankBoundaries(corpus, job), faults, warnings }
}
