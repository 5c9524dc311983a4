// The project's labels, as the writers of label files take them.
import { isBlank, spanOf, WORD_TIER, type Annotation, type Tier } from '../../common/annotation.ts'
import type { Project } from '../corpus/project.ts'
import { labelledUtterances, loadUtterance } from '../corpus/utterances.ts'
import type { Warnings } from '../corpus/warnings.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import type { LabelTier } from '../labels/types.ts'

/** One export: a snapshot of the project, and the folder to fill. */
export interface Run {
  project: Project
  folder: string
  warnings: Warnings
  job: Job
}

export async function* utterancesOf({ project, warnings, job }: Run) {
  const rows = labelledUtterances(project, warnings)
  for (const [done, { id }] of rows.entries()) {
    await checkpoint(job, { stage: 'Writing labels', done, total: rows.length })
    yield loadUtterance(project, id)
  }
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
