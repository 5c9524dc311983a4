import { diphonesOf, midPointsOf } from '../../common/mid-points.ts'
import type { PhoneSet } from '../../common/phone-set.ts'
import { typicalDurationsMs } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { loadUtterance } from '../corpus/utterances.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { kr1FileNamer } from '../labels/kr1-writer.ts'
import { mbrolaSymbol } from '../labels/mbrola-symbol.ts'
import type { DiphoneCut } from './cut-diphone.ts'
import { listDiphoneTypes, rankedRows } from './instances.ts'

const TYPES_PER_CHECKPOINT = 100

interface DiphoneName {
  left: string
  right: string
}

/** The instance that stands for a diphone. */
export interface ChosenCut extends DiphoneName {
  utteranceId: number
  cut: DiphoneCut
}

/** An earlier plan with the same phone set. */
export interface EarlierPlan {
  cuts: ChosenCut[]
  typicalMs: Map<string, number>
  /** The utterances that were usable then too, and have not changed. */
  unchanged: Set<number>
}

const NO_PLAN: EarlierPlan = { cuts: [], typicalMs: new Map(), unchanged: new Set() }
const keyOf = ({ left, right }: DiphoneName) => `${left}\0${right}`

function diphonesIn(project: Project, ids: number[]): Set<string> {
  const sql = `SELECT DISTINCT left_phone AS "left", right_phone AS "right" FROM diphones
               WHERE utterance_id IN (SELECT value FROM json_each(?))`
  return new Set(project.all<DiphoneName>(sql, JSON.stringify(ids)).map(keyOf))
}

/**
 * The chosen instance of each diphone among the utterances in `usable`. While an earlier choice is unchanged and its
 * phones keep their typical lengths, only the instances of changed utterances can beat it.
 */
export async function planCuts(
  project: Project,
  usable: Set<number>,
  phoneSet: PhoneSet,
  job: Job,
  earlier = NO_PLAN,
): Promise<ChosenCut[]> {
  const typicalMs = typicalDurationsMs(project)
  const standing = new Map(
    earlier.cuts
      .filter(({ utteranceId }) => earlier.unchanged.has(utteranceId))
      .map((old) => [keyOf(old), old]),
  )
  const changed = [...usable].filter((id) => !earlier.unchanged.has(id))
  const rivalled = diphonesIn(project, standing.size > 0 ? changed : [])
  const isAsTypical = (symbol: string) => typicalMs.get(symbol) === earlier.typicalMs.get(symbol)
  const fileFor = kr1FileNamer()
  const types = listDiphoneTypes(project)
  const chosen = []
  for (const [done, type] of types.entries()) {
    if (done % TYPES_PER_CHECKPOINT === 0)
      await checkpoint(job, { stage: 'Choosing diphones', done, total: types.length })
    const { left, right } = type
    const old = standing.get(keyOf(type))
    const stillLeads = old && isAsTypical(left) && isAsTypical(right)
    const amongIds = stillLeads ? [old.utteranceId, ...changed] : undefined
    const best =
      stillLeads && !rivalled.has(keyOf(type))
        ? { utteranceId: old.utteranceId, boundarySample: old.cut.boundarySample }
        : rankedRows(project, [left, right], typicalMs, amongIds).find(({ utteranceId }) =>
            usable.has(utteranceId),
          )
    if (!best) continue
    const { utteranceId, boundarySample } = best
    const isSame = old?.utteranceId === utteranceId && old.cut.boundarySample === boundarySample
    const marks = isSame ? old.cut : undefined
    chosen.push({ left, right, utteranceId, boundarySample, marks, file: fileFor(left, right) })
  }

  return [...Map.groupBy(chosen, ({ utteranceId }) => utteranceId)].flatMap(([utteranceId, instances]) => {
    let diphones: ReturnType<typeof diphonesOf> | undefined
    function marksAround(sample: number) {
      diphones ??= diphonesOf(midPointsOf(loadUtterance(project, utteranceId).annotation, phoneSet))
      const { left, right } = diphones.find(({ boundarySample }) => boundarySample === sample)!
      return { startSample: left.sample, endSample: right.sample }
    }
    return instances.map(({ left, right, boundarySample, marks, file }) => {
      const { startSample, endSample } = marks ?? marksAround(boundarySample)
      const names = { left: mbrolaSymbol(left), right: mbrolaSymbol(right) }
      return { left, right, utteranceId, cut: { file, ...names, startSample, endSample, boundarySample } }
    })
  })
}
