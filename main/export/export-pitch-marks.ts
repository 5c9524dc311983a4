import { join } from 'node:path'
import { UserError } from '../../common/errors.ts'
import { listUtterances } from '../corpus/utterances.ts'
import { surveyPitchRange } from '../glottis/speaker-range.ts'
import { mapInWorkers } from '../jobs/pool.ts'
import { analyseUtterance, type AnalysisRequest } from '../voice/analyse-utterance.ts'
import { fileNamer } from '../voice/file-stems.ts'
import { sourceOf, usableUtterances } from '../voice/sources.ts'
import type { Run } from './label-source.ts'

/** Writes `STEM.pm` for every recording, labelled or not. */
export async function exportPitchMarks({ project, folder, warnings, job }: Run): Promise<void> {
  const rows = listUtterances(project)
  if (rows.length === 0) throw new UserError('The project has no recordings yet. Import some first.')
  const usable = await usableUtterances(project, rows, warnings, job)
  const pitchRange = await surveyPitchRange(project, job)
  const fileStem = fileNamer(project, folder, warnings)
  function* requests(): Generator<AnalysisRequest> {
    for (const utterance of usable)
      yield {
        ...sourceOf(project, utterance),
        pitchRange,
        pitchMarksFile: join(folder, `${fileStem(utterance.stem)}.pm`),
      }
  }
  let done = 0
  for await (const { hasClosures } of mapInWorkers(analyseUtterance, requests(), job)) {
    const { stem } = usable[done++]!
    if (!hasClosures) warnings.add('No voicing was found in it, so all its marks are evenly spaced.', stem)
    job.report({ stage: 'Analysing recordings', done, total: usable.length })
  }
}
