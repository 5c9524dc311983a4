import type { UtteranceRow } from '../../common/api/outputs.ts'
import { UserError } from '../../common/errors.ts'
import type { Project } from '../corpus/project.ts'
import { locateRecording, type Recording } from '../corpus/recordings.ts'
import { readFact } from '../corpus/utterance-facts.ts'
import { loadUtterance } from '../corpus/utterances.ts'
import type { Warnings } from '../corpus/warnings.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import type { Source } from './analyse-utterance.ts'

export interface Usable extends UtteranceRow {
  recording: Recording
}

/** Those of `rows` whose recording is at hand. The others become warnings. */
export async function usableUtterances(
  project: Project,
  rows: UtteranceRow[],
  warnings: Warnings,
  job: Job,
): Promise<Usable[]> {
  const usable: Usable[] = []
  let problem = ''
  for (const [done, row] of rows.entries()) {
    await checkpoint(job, { stage: 'Finding recordings', done, total: rows.length })
    try {
      usable.push({ ...row, recording: await locateRecording(project, row.id) })
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      problem ||= error.message
      warnings.add(`Left out. ${error.message}`, row.stem)
    }
  }
  if (usable.length === 0) throw new UserError(`None of the recordings can be used. ${problem}`)
  return usable
}

export function sourceOf(project: Project, { id, recording }: Usable): Source {
  const { annotation } = loadUtterance(project, id)
  return { recording, annotation, corrections: readFact(project, id, 'closureCorrections') }
}
