import { PAUSE_SYMBOL } from '../../common/phone-set.ts'
import { segmentsOf } from '../../common/segments.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { labelledUtterances, loadUtterance } from '../corpus/utterances.ts'
import { Warnings } from '../corpus/warnings.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { mbrolaSymbol } from '../labels/mbrola-symbol.ts'
import type { DiphoneCopy, DiphoneName } from '../labels/mbrolator-writer.ts'
import { edgeCopies } from './edge-copies.ts'

/** The diphones into and out of the silence around each utterance, where its labels have no pause. */
async function edgeDiphones(project: Project, job: Job): Promise<DiphoneName[]> {
  const wanted: DiphoneName[] = []
  const rows = labelledUtterances(project, new Warnings())
  for (const [done, { id }] of rows.entries()) {
    await checkpoint(job, { stage: 'Reading the labels', done, total: rows.length })
    const segments = segmentsOf(loadUtterance(project, id).annotation)
    const [first, last] = [segments[0]!, segments.at(-1)!]
    if (!first.isPause) wanted.push({ left: PAUSE_SYMBOL, right: mbrolaSymbol(first.symbol) })
    if (!last.isPause) wanted.push({ left: mbrolaSymbol(last.symbol), right: PAUSE_SYMBOL })
  }
  return wanted
}

/** What a voice with the `recorded` diphones borrows. All names are as MBROLA's files write them. */
export async function voiceCopies(
  project: Project,
  recorded: DiphoneName[],
  warnings: Warnings,
  job: Job,
): Promise<DiphoneCopy[]> {
  const copies = edgeCopies(await edgeDiphones(project, job), recorded, phoneSetOf(project))
  for (const { from, to } of copies)
    warnings.add(
      'It was not recorded, so another diphone stands in for it.',
      `${to.left}-${to.right} (from ${from.left}-${from.right})`,
    )
  return copies
}
