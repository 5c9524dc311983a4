// Real errors: where people moved an aligner's boundaries.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { draftPhoneSet } from '../../common/phone-set.ts'
import { quietJob } from '../../main/jobs/job.ts'
import { readLabelFolder } from '../../main/team/compare/label-folder.ts'
import { emptyPairing, pairUtterance } from '../../main/team/compare/pair-utterance.ts'
import { readProject } from '../../main/team/compare/source.ts'
import { Project } from '../../main/corpus/project.ts'
import { checkProject, importToScratch } from '../run-madi.ts'
import { printEachCue } from './each-cue.ts'
import { figuresOf, placeName, RANDOM_ORDER, type Queue } from './figures.ts'

const ERRORS_OVER_MS = [20, 40]

/** By how many ms each boundary of the project is out. Boundaries are paired as `madi compare` pairs them. */
async function errorsIn(folder: string, correctedFolder: string): Promise<Map<string, number>> {
  const project = Project.open(folder)
  const aligned = await readProject(project, quietJob).finally(() => project.close())
  const corrected = await readLabelFolder(correctedFolder, quietJob)
  const [pairing, thresholdsMs] = [emptyPairing(), aligned.thresholdsMs!]
  for (const [stem, annotation] of aligned.utterances) {
    const other = corrected.utterances.get(stem)
    if (other)
      pairUtterance(
        pairing,
        stem,
        { annotation, thresholdsMs },
        { annotation: other, thresholdsMs },
        draftPhoneSet([]),
      )
  }
  return new Map(
    pairing.boundaries.map(({ stem, start, offset, slack }) => [
      placeName(stem, start),
      1000 * (Math.abs(offset) - slack),
    ]),
  )
}

/** The folder holds `mfa/` and `corrected/`, with the recordings in either. There is no target. */
export async function reportCorrected(folder: string, showsCues: boolean): Promise<void> {
  const [aligned, corrected] = [join(folder, 'mfa'), join(folder, 'corrected')]
  const recordings = readdirSync(corrected).filter((name) => /\.(wav|flac)$/i.test(name))
  const { project } = importToScratch([aligned, ...recordings.map((name) => join(corrected, name))])
  const errorsMs = await errorsIn(project, corrected)
  const hitsOver = (ms: number) => (queue: Queue) =>
    queue.flatMap(({ utterance, time }) => {
      const errorMs = errorsMs.get(placeName(utterance, time))
      return errorMs === undefined ? [] : [errorMs > ms]
    })

  const { suspects, warnings } = checkProject(project).result
  for (const warning of warnings) console.log(warning)
  console.log(
    `${folder}: those of ${suspects.length} boundaries that both sides have, by how far people moved them:`,
  )
  const rows = ERRORS_OVER_MS.map((ms) => [`over ${ms} ms`, figuresOf(hitsOver(ms)(suspects))])
  console.table({ ...Object.fromEntries(rows), 'random order': RANDOM_ORDER })
  if (showsCues) await printEachCue(project, hitsOver(ERRORS_OVER_MS[0]!))
}
