import { isDeepStrictEqual } from 'node:util'
import type { PhonePair } from '../../common/api/diphones.ts'
import type { PhoneSet } from '../../common/phone-set.ts'
import type { Project } from '../corpus/project.ts'
import type { Recording } from '../corpus/recordings.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { kr1FileNamer } from '../labels/kr1-writer.ts'
import { mbrolaSymbol } from '../labels/mbrola-symbol.ts'
import type { DiphoneCut } from './cut-diphone.ts'
import { candidatesOf, listDiphoneTypes, usualDurationsMs, type Candidate } from './instances.ts'
import { Judge, type PhoneNorm } from './judge.ts'
import { pairKey } from '../../common/diphone-matrix.ts'

const TYPES_PER_CHECKPOINT = 100

/** The instance that stands for a diphone. */
export interface ChosenCut extends PhonePair {
  utteranceId: number
  cut: DiphoneCut
  /** The utterances of the instances that it was chosen from, its own among them. */
  rivalIds: number[]
}

export interface CutPlan {
  cuts: ChosenCut[]
  typicalMs: [symbol: string, ms: number][]
  norms: [symbol: string, norm: PhoneNorm][]
}

/** An earlier plan with the same phone set. */
export interface EarlierPlan extends CutPlan {
  /** The utterances that were usable then too, and have not changed. */
  unchanged: Set<number>
}

export const NO_CUTS: CutPlan = { cuts: [], typicalMs: [], norms: [] }

function diphonesIn(project: Project, ids: number[]): Set<string> {
  const sql = `SELECT DISTINCT left_phone AS "left", right_phone AS "right" FROM diphones
               WHERE utterance_id IN (SELECT value FROM json_each(?))`
  return new Set(project.all<PhonePair>(sql, JSON.stringify(ids)).map(pairKey))
}

/**
 * The chosen instance of each diphone among the `usable` utterances. While an earlier short list is unchanged and its
 * phones keep their typical lengths, only the instances of changed utterances can enter it. If none does, and its phones
 * keep their typical sounds too, the earlier choice stands.
 */
export async function planCuts(
  project: Project,
  usable: { id: number; recording: Recording }[],
  phoneSet: PhoneSet,
  job: Job,
  earlier: EarlierPlan = { ...NO_CUTS, unchanged: new Set() },
): Promise<CutPlan> {
  const { unchanged } = earlier
  const recordings = new Map(usable.map(({ id, recording }) => [id, recording]))
  const judge = new Judge(project, phoneSet, (id) => recordings.get(id), job)
  const types = listDiphoneTypes(project)
  const [typicalMs, oldMs, oldNorms] = [
    usualDurationsMs(project),
    new Map(earlier.typicalMs),
    new Map(earlier.norms),
  ]
  const symbols = types.flatMap(({ left, right }) => [left, right])
  const norms = await judge.normsOf(symbols, { norms: oldNorms, unchanged })
  const soundsAsBefore = new Set(
    [...norms.keys()].filter((symbol) =>
      isDeepStrictEqual(norms.get(symbol)!.typical, oldNorms.get(symbol)?.typical),
    ),
  )
  const lastsAsBefore = (symbol: string) => typicalMs.get(symbol) === oldMs.get(symbol)
  const standing = new Map(
    earlier.cuts
      .filter(
        (old) => old.rivalIds.every((id) => unchanged.has(id)) && [old.left, old.right].every(lastsAsBefore),
      )
      .map((old) => [pairKey(old), old]),
  )
  const changed = [...recordings.keys()].filter((id) => !unchanged.has(id))
  const rivalled = diphonesIn(project, standing.size > 0 ? changed : [])

  const settled = new Map<
    string,
    Omit<ChosenCut, 'cut'> & { cut: Omit<DiphoneCut, 'file' | 'left' | 'right'> }
  >()
  const shortLists: Candidate[][] = []
  for (const [done, type] of types.entries()) {
    if (done % TYPES_PER_CHECKPOINT === 0)
      await checkpoint(job, { stage: 'Choosing diphones', done, total: types.length })
    const [key, old] = [pairKey(type), standing.get(pairKey(type))]
    if (old && !rivalled.has(key) && soundsAsBefore.has(type.left) && soundsAsBefore.has(type.right)) {
      settled.set(key, old)
      continue
    }
    const listed = await judge.shortListOf(
      candidatesOf(project, type, typicalMs, old && [...old.rivalIds, ...changed]),
    )
    // Those of a lower standing cannot win, so they need no measuring.
    if (listed[0]) shortLists.push(listed.filter(({ standing }) => standing === listed[0]!.standing))
  }

  const [alone, contested] = [
    shortLists.filter(({ length }) => length === 1),
    shortLists.filter(({ length }) => length > 1),
  ]
  for (const ranked of [...alone, ...(await judge.rank(contested, norms))]) {
    const best = ranked[0]!
    const { left, right, utteranceId, boundarySample } = best
    const rivalIds = [...new Set(ranked.map((rival) => rival.utteranceId))].sort((a, b) => a - b)
    settled.set(pairKey(best), {
      left,
      right,
      utteranceId,
      rivalIds,
      cut: { ...judge.cutOf(best), boundarySample },
    })
  }

  const fileFor = kr1FileNamer()
  const cuts = types.flatMap((type) => {
    const chosen = settled.get(pairKey(type))
    if (!chosen) return []
    const { left, right, utteranceId, rivalIds } = chosen
    const { startSample, endSample, boundarySample } = chosen.cut
    const names = { file: fileFor(left, right), left: mbrolaSymbol(left), right: mbrolaSymbol(right) }
    return { left, right, utteranceId, rivalIds, cut: { ...names, startSample, endSample, boundarySample } }
  })
  return { cuts, typicalMs: [...typicalMs], norms: [...norms] }
}
