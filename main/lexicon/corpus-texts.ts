import { WORD_TIER } from '../../common/annotation.ts'
import { isPause } from '../../common/phone-set.ts'
import type { Project } from '../corpus/project.ts'
import { loadUtterance } from '../corpus/utterances.ts'
import { checkpoint, type Job } from '../jobs/job.ts'

/** Other requests get their turn after this many utterances. */
const SLICE = 25

interface CorpusText {
  id: number
  stem: string
  text: string
}

function wordsOnTier(project: Project, id: number): string {
  const labels = loadUtterance(project, id).annotation.tiers[WORD_TIER]!.items.map(({ label }) => label)
  return labels.filter((label) => !isPause(label)).join(' ')
}

/** Each utterance's transcript or, for want of one, its word tier. */
export async function* corpusTexts(project: Project, job: Job): AsyncGenerator<CorpusText> {
  const rows = project.all<CorpusText>('SELECT id, stem, text FROM utterances ORDER BY stem')
  for (const [done, row] of rows.entries()) {
    if (done % SLICE === 0) await checkpoint(job, { stage: 'Reading transcripts', done, total: rows.length })
    yield row.text ? row : { ...row, text: wordsOnTier(project, row.id) }
  }
}
