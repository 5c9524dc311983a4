import type { CorpusProgress } from '../../../common/api/corpus.ts'
import type { Project } from '../project.ts'
import { estimateWork } from './estimate.ts'
import { Standings } from './standings.ts'
import { WorkLog } from './work-log.ts'

const readers = new WeakMap<Project, { standings: Standings; log: WorkLog }>()

export async function progressOf(project: Project): Promise<CorpusProgress> {
  if (!readers.has(project)) readers.set(project, { standings: new Standings(), log: new WorkLog() })
  const { standings, log } = readers.get(project)!
  await log.catchUp(project)
  await standings.catchUp(project)

  const totals = {
    boundaries: 0,
    checkedBoundaries: 0,
    checkedIds: [] as number[],
    uncheckedIds: [] as number[],
  }
  const doneIds: number[] = []
  let audioSecondsLeft = 0
  for (const [id, { status, seconds, boundaries, checkedBoundaries }] of standings.byId) {
    totals.boundaries += boundaries
    totals.checkedBoundaries += checkedBoundaries
    if (checkedBoundaries > 0) totals.checkedIds.push(id)
    if (checkedBoundaries < boundaries) totals.uncheckedIds.push(id)
    if (status === 'done') doneIds.push(id)
    else if (boundaries > 0) audioSecondsLeft += seconds
  }

  const { work, finishedIds } = log.summary(project, doneIds)
  const timed = finishedIds
    .filter((id) => log.workSecondsById.has(id))
    .map((id) => ({
      audioSeconds: standings.byId.get(id)!.seconds,
      workSeconds: log.workSecondsById.get(id)!,
    }))
  return { ...totals, work, estimate: estimateWork(timed, audioSecondsLeft) }
}
