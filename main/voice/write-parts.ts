import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { sum } from '../../common/numbers.ts'
import { phoneInventory } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import type { Warnings } from '../corpus/warnings.ts'
import type { LengthLimits } from '../diphones/cut-diphone.ts'
import type { Job } from '../jobs/job.ts'
import { mapHere, mapInWorkers } from '../jobs/pool.ts'
import { MAX_KR1_ROWS, writeKr1Rows } from '../labels/kr1-writer.ts'
import { mbrolaSymbol } from '../labels/mbrola-symbol.ts'
import type { UnitsDbWriter } from '../units/units-db.ts'
import { analyseUtterance, type Analysis, type AnalysisRequest } from './analyse-utterance.ts'
import type { BuiltDiphone, BuiltUtterance, PartsRecord } from './build-record.ts'
import type { EarlierBuild } from './earlier-build.ts'
import { fileNamer } from './file-stems.ts'
import { DIPHONE_AUDIO_FOLDER, planParts, type PlannedUtterance } from './plan-parts.ts'
import { sourceOf } from './sources.ts'

const DIPHONE_ROWS_FILE = 'diphones.seg'
/** Up to this much speech is analysed in less time than the workers take to start. */
const MOST_SECONDS_HERE = 40
/** Cutting diphones from a recording takes about this share of the time of analysing it. */
const CUTTING_SHARE = 0.2

/** The parts of a voice to write, and where. */
export interface Parts {
  unitsDb?: UnitsDbWriter
  phoFolder?: string
  /** The folder gets the rows and `WAV/`. */
  diphones?: { folder: string; rowsFile?: string; lengthSamples?: LengthLimits }
}

const uncut = ({ diphones }: PlannedUtterance) => diphones.filter(({ clip }) => !clip)

/** One pass over the recordings for whichever parts are asked for. What still holds of `earlier` is not written. */
export async function writeParts(
  project: Project,
  parts: Parts,
  warnings: Warnings,
  job: Job,
  earlier?: EarlierBuild,
) {
  const { unitsDb, phoFolder } = parts
  const { folder: diphoneFolder, rowsFile = DIPHONE_ROWS_FILE, lengthSamples } = parts.diphones ?? {}
  const clipFolder = diphoneFolder && join(diphoneFolder, DIPHONE_AUDIO_FOLDER)
  for (const folder of [phoFolder, clipFolder]) if (folder) await mkdir(folder, { recursive: true })
  const phoStem = phoFolder ? fileNamer(project, phoFolder, warnings) : undefined
  const wanted = { units: !!unitsDb, diphones: !!clipFolder, phoStem }
  const plan = await planParts(project, wanted, warnings, job, earlier)

  const isAnalysed = ({ kept }: PlannedUtterance) => Boolean(unitsDb ?? phoFolder) && !kept
  const needed = plan.utterances.filter((utterance) => isAnalysed(utterance) || uncut(utterance).length > 0)
  const analysisKeys = new Map<number, string>()
  function* requests(): Generator<AnalysisRequest> {
    for (const utterance of needed) {
      const cuts = uncut(utterance).map(({ cut }) => cut)
      const diphones = clipFolder ? { cuts, folder: clipFolder, lengthSamples } : undefined
      if (isAnalysed(utterance)) {
        const { request, key } = plan.analysisOf(utterance)
        analysisKeys.set(utterance.id, key)
        yield { ...request, diphones, phoFile: phoFolder && join(phoFolder, utterance.phoName!) }
      } else yield { ...sourceOf(project, utterance), diphones }
    }
  }

  const seconds = sum(needed.map((one) => one.seconds * (isAnalysed(one) ? 1 : CUTTING_SHARE)))
  const map = earlier && seconds <= MOST_SECONDS_HERE ? mapHere : mapInWorkers
  const redone = new Map<number, BuiltUtterance>()
  let done = 0
  for await (const { units, diphones, pitchPoints, hasPitch } of map(analyseUtterance, requests(), job)) {
    const utterance = needed[done++]!
    const { id, soundKey, storedKey } = utterance
    uncut(utterance).forEach((diphone, at) => (diphone.clip = diphones[at]))
    if (isAnalysed(utterance)) {
      unitsDb?.add(utterance, units)
      redone.set(id, { id, soundKey, storedKey, analysisKey: analysisKeys.get(id)!, pitchPoints, hasPitch })
    }
    job.report({ stage: 'Analysing recordings', done, total: needed.length })
  }

  const record: PartsRecord = {
    ...plan.settings,
    utterances: [],
    diphones: plan.utterances.flatMap(({ diphones }) => diphones as BuiltDiphone[]),
  }
  for (const { id, stem, kept } of plan.utterances) {
    const built = kept ?? redone.get(id)
    if (built) record.utterances.push(built)
    if (phoFolder && !built?.hasPitch) warnings.add('No pitch was found in it.', stem)
  }
  const cutDiphones = record.diphones.map(({ clip }) => clip)
  if (diphoneFolder) await writeDiphoneRows(join(diphoneFolder, rowsFile), cutDiphones, warnings)
  warnOfRenamedPhones(project, warnings)
  const keptIds = new Set(plan.utterances.filter(({ kept }) => kept).map(({ id }) => id))
  return { record, cutDiphones, keptIds, keptFiles: plan.keptFiles }
}

async function writeDiphoneRows(
  file: string,
  diphones: Analysis['diphones'],
  warnings: Warnings,
): Promise<void> {
  const order = ({ row }: Analysis['diphones'][number]) => `${row.left}\t${row.right}`
  const sorted = diphones.toSorted((a, b) => (order(a) < order(b) ? -1 : 1))
  await writeFile(file, writeKr1Rows(sorted.map(({ row }) => row)))
  for (const { row, faults } of sorted) for (const fault of faults) warnings.add(fault, row.file)
  if (diphones.length > MAX_KR1_ROWS) {
    warnings.add(
      `There are ${diphones.length} diphones, and MBROLATOR reads ${MAX_KR1_ROWS}. Merge some phone symbols.`,
    )
  }
}

function warnOfRenamedPhones(project: Project, warnings: Warnings): void {
  for (const { symbol } of phoneInventory(project)) {
    const written = mbrolaSymbol(symbol)
    if (written !== symbol)
      warnings.add(`MBROLA cannot read the phone "${symbol}", so it is written "${written}".`)
  }
}
