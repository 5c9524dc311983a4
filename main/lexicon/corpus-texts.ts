import type { Project } from '../corpus/project.ts'
import { textOfWordTier } from '../corpus/transcripts.ts'
import { loadUtterance } from '../corpus/utterances.ts'
import { checkpoint, type Job } from '../jobs/job.ts'

/** Other requests get their turn after this many utterances. */
const SLICE = 25

interface CorpusText {
  id: number
  stem: string
  text: string
}

/** Each utterance's transcript or, for want of one, its word tier. */
export async function* corpusTexts(project: Project, job: Job): AsyncGenerator<CorpusText> {
  const rows = project.all<CorpusText>('SELECT id, stem, text FROM utterances ORDER BY stem')
  for (const [done, row] of rows.entries()) {
    if (done % SLICE === 0) await checkpoint(job, { stage: 'Reading transcripts', done, total: rows.length })
    yield row.text ? row : { ...row, text: textOfWordTier(loadUtterance(project, row.id).annotation) }
  }
}
