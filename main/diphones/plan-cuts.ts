import { diphonesOf, midPointsOf } from '../../common/mid-points.ts'
import type { PhoneSet } from '../../common/phone-set.ts'
import { typicalDurationsMs } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { loadUtterance } from '../corpus/utterances.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { kr1FileNamer } from '../labels/kr1-writer.ts'
import { mbrolaSymbol } from '../labels/mbrola-symbol.ts'
import type { DiphoneCut } from './cut-diphone.ts'
import { listDiphoneTypes, rankInstances } from './instances.ts'

const TYPES_PER_CHECKPOINT = 100

/** The chosen instance of each diphone among the utterances in `usable`, by utterance. */
export async function planCuts(project: Project, usable: Set<number>, phoneSet: PhoneSet, job: Job) {
  const typicalMs = typicalDurationsMs(project)
  const fileFor = kr1FileNamer()
  const types = listDiphoneTypes(project)
  const chosen = []
  for (const [done, { left, right }] of types.entries()) {
    if (done % TYPES_PER_CHECKPOINT === 0)
      await checkpoint(job, { stage: 'Choosing diphones', done, total: types.length })
    const best = rankInstances(project, left, right, typicalMs).find((instance) =>
      usable.has(instance.utteranceId),
    )
    if (best) chosen.push({ ...best, file: fileFor(left, right) })
  }

  const cuts = new Map<number, DiphoneCut[]>()
  for (const [id, instances] of Map.groupBy(chosen, (instance) => instance.utteranceId)) {
    const diphones = diphonesOf(midPointsOf(loadUtterance(project, id).annotation, phoneSet))
    cuts.set(
      id,
      instances.map(({ file, boundarySample }) => {
        const { left, right } = diphones.find((diphone) => diphone.boundarySample === boundarySample)!
        const names = { left: mbrolaSymbol(left.segment.symbol), right: mbrolaSymbol(right.segment.symbol) }
        return { file, ...names, startSample: left.sample, endSample: right.sample, boundarySample }
      }),
    )
  }
  return cuts
}
