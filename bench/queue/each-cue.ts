import { Project } from '../../main/corpus/project.ts'
import { listUtterances } from '../../main/corpus/utterances.ts'
import { quietJob } from '../../main/jobs/job.ts'
import { gatherEvidence } from '../../main/review/check-corpus.ts'
import { CUES } from '../../main/review/cues/index.ts'
import { rankBoundaries } from '../../main/review/rank-boundaries.ts'
import { percent } from '../run-madi.ts'
import { areaUnderCurve, foundInTop, type Hits, type Queue } from './figures.ts'

/** Ranks a project without each cue in turn, and with durations and that cue alone. Only durations speak of every boundary. */
export async function printEachCue(folder: string, hitsOf: (queue: Queue) => Hits): Promise<void> {
  const project = Project.open(folder)
  const rows = new Map(listUtterances(project).map((row) => [row.id, row]))
  const { corpus } = await gatherEvidence(project, quietJob)
  project.close()

  const figuresWith = async (names: string[]) => {
    const cues = [...new Set(names)].map((name) => CUES[name]!)
    const queue = (await rankBoundaries(corpus, quietJob, cues)).map(({ utteranceId, sample }) => {
      const { stem, sampleRate } = rows.get(utteranceId)!
      return { utterance: stem, time: sample / sampleRate }
    })
    const hits = hitsOf(queue)
    return `${percent(foundInTop(hits, 0.1))}, ${areaUnderCurve(hits).toFixed(3)}`
  }
  const names = Object.keys(CUES)
  const table: Record<string, object> = {}
  for (const name of names) {
    table[name] = {
      'with durations alone': await figuresWith(['duration', name]),
      'all but this': await figuresWith(names.filter((other) => other !== name)),
    }
  }
  console.log('Errors in the top 10%, and AUC, by cue:')
  console.table(table)
}
