import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { thresholdsOf } from '../corpus/pause-lengths.ts'
import { phoneInventory, phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { labelledUtterances } from '../corpus/utterances.ts'
import type { Warnings } from '../corpus/warnings.ts'
import type { LengthLimits } from '../diphones/cut-diphone.ts'
import { planCuts } from '../diphones/plan-cuts.ts'
import { surveyPitchRange } from '../glottis/speaker-range.ts'
import type { Job } from '../jobs/job.ts'
import { mapInWorkers } from '../jobs/pool.ts'
import { MAX_KR1_ROWS, writeKr1Rows } from '../labels/kr1-writer.ts'
import { mbrolaSymbol } from '../labels/mbrola-symbol.ts'
import type { UnitsDbWriter } from '../units/units-db.ts'
import { unitsOf } from '../units/unit-names.ts'
import { analyseUtterance, type Analysis, type AnalysisRequest } from './analyse-utterance.ts'
import { fileNamer } from './file-stems.ts'
import { sourceOf, usableUtterances } from './sources.ts'

const DIPHONE_ROWS_FILE = 'diphones.seg'
export const DIPHONE_AUDIO_FOLDER = 'WAV'

/** The parts of a voice to write, and where. */
export interface Parts {
  unitsDb?: UnitsDbWriter
  phoFolder?: string
  /** The folder gets the rows and `WAV/`. */
  diphones?: { folder: string; rowsFile?: string; lengthSamples?: LengthLimits }
}

/** One pass over the recordings, in worker threads, for whichever parts are asked for. */
export async function writeParts(project: Project, parts: Parts, warnings: Warnings, job: Job) {
  const { unitsDb, phoFolder } = parts
  const { folder: diphoneFolder, rowsFile = DIPHONE_ROWS_FILE, lengthSamples } = parts.diphones ?? {}
  const [thresholdsMs, phoneSet] = [thresholdsOf(project), phoneSetOf(project)]
  const needsPitch = Boolean(unitsDb ?? phoFolder)
  const usable = await usableUtterances(project, labelledUtterances(project, warnings), warnings, job)
  const pitchRange = needsPitch ? await surveyPitchRange(project, job) : undefined
  const cuts = diphoneFolder
    ? await planCuts(project, new Set(usable.map(({ id }) => id)), phoneSet, job)
    : undefined
  const clipFolder = diphoneFolder && join(diphoneFolder, DIPHONE_AUDIO_FOLDER)
  for (const folder of [phoFolder, clipFolder]) if (folder) await mkdir(folder, { recursive: true })

  const phoStem = phoFolder ? fileNamer(project, phoFolder, warnings) : undefined
  const needed = usable.filter(({ id }) => needsPitch || cuts?.has(id))
  function* requests(): Generator<AnalysisRequest> {
    for (const utterance of needed) {
      const { id, stem } = utterance
      const source = sourceOf(project, utterance)
      yield {
        ...source,
        pitchRange,
        units: unitsDb && unitsOf(source.annotation, thresholdsMs, phoneSet),
        phoFile: phoFolder && join(phoFolder, `${phoStem!(stem)}.pho`),
        diphones: clipFolder ? { cuts: cuts?.get(id) ?? [], folder: clipFolder, lengthSamples } : undefined,
      }
    }
  }

  const diphones: Analysis['diphones'] = []
  let [done, pitchPoints] = [0, 0]
  for await (const analysis of mapInWorkers(analyseUtterance, requests(), job)) {
    const utterance = needed[done++]!
    unitsDb?.add(utterance, analysis.units)
    diphones.push(...analysis.diphones)
    pitchPoints += analysis.pitchPoints
    if (phoFolder && !analysis.hasPitch) warnings.add('No pitch was found in it.', utterance.stem)
    job.report({ stage: 'Analysing recordings', done, total: needed.length })
  }

  if (diphoneFolder) await writeDiphoneRows(join(diphoneFolder, rowsFile), diphones, warnings)
  warnOfRenamedPhones(project, warnings)
  return {
    utterances: usable.length,
    diphones: diphones.length,
    pitchPoints,
    pitchRange,
    cutDiphones: diphones,
  }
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
