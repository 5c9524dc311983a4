// The project's labels, as the writers of label files take them.
import { isBlank, spanOf, WORD_TIER, type Annotation, type Tier } from '../../common/annotation.ts'
import { UserError } from '../../common/errors.ts'
import type { Project } from '../corpus/project.ts'
import { labelledUtterances, listUtterances, loadUtterance } from '../corpus/utterances.ts'
import type { Warnings } from '../corpus/warnings.ts'
import type { BorrowingOptions } from '../diphones/voice-copies.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import type { LabelTier } from '../labels/types.ts'

/** One export: a snapshot of the project, and the folder to fill. */
export interface Run extends BorrowingOptions {
  project: Project
  folder: string
  warnings: Warnings
  job: Job
}

/** The tiers that a format can write. An utterance with no label on any of them is left out. */
export type Holds = 'phones' | 'phones or words' | 'any tier'

export async function* utterancesOf({ project, warnings, job }: Run, holds: Holds = 'phones') {
  const rows = holds === 'phones' ? labelledUtterances(project, warnings) : listUtterances(project)
  let count = 0
  for (const [done, { id }] of rows.entries()) {
    await checkpoint(job, { stage: 'Writing labels', done, total: rows.length })
    const utterance = loadUtterance(project, id)
    const tiers = utterance.annotation.tiers.slice(0, holds === 'any tier' ? undefined : WORD_TIER + 1)
    if (tiers.every(isBlank)) warnings.add('Left out, for want of labels.', utterance.stem)
    else {
      count++
      yield utterance
    }
  }
  if (count === 0)
    throw new UserError('No utterance has labels to export yet. Import recordings with their labels first.')
}

export function storedTiers({ tiers }: Annotation): Tier[] {
  return tiers.filter((tier, position) => position !== WORD_TIER || !isBlank(tier))
}

export function inSeconds(tier: Tier, { sampleRate, sampleCount }: Annotation): LabelTier {
  const items = tier.items.map(({ label }, index) => {
    const { startSample, endSample } = spanOf(tier, index, sampleCount)
    return { start: startSample / sampleRate, end: endSample / sampleRate, label }
  })
  return { name: tier.name, kind: tier.kind, items }
}

export function phonesAndWords(annotation: Annotation): { phones: LabelTier; words?: LabelTier } {
  const [phones, words] = annotation.tiers as [Tier, Tier]
  const timed = inSeconds(phones, annotation)
  // What lay beyond the last label stays unlabelled, as it came.
  if (timed.items.at(-1)?.label === '') timed.items.pop()
  return { phones: timed, words: isBlank(words) ? undefined : inSeconds(words, annotation) }
}
