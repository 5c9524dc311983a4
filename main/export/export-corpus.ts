import { mkdir } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import type { PhoCheck, PhoOptions } from '../../common/api/copying.ts'
import type { ExportFormat } from '../../common/api/export-formats.ts'
import type { ExportReport } from '../../common/api/outputs.ts'
import type { Project } from '../corpus/project.ts'
import { refuseOverwritingSources } from '../corpus/source-files.ts'
import { Warnings } from '../corpus/warnings.ts'
import type { BorrowingOptions } from '../diphones/voice-copies.ts'
import { noteWritingIn } from '../files/staging.ts'
import { writeAside } from '../files/write-aside.ts'
import type { Job } from '../jobs/job.ts'
import { writeParts } from '../voice/write-parts.ts'
import { exportHts } from './export-hts.ts'
import {
  exportAudacity,
  exportCsv,
  exportCtm,
  exportHtk,
  exportMlf,
  exportTextGrids,
  exportXlabel,
} from './export-labels.ts'
import { exportMbrolator, RESULT_FOLDER } from './export-mbrolator.ts'
import { exportPho } from './export-pho.ts'
import { exportPitchMarks } from './export-pitch-marks.ts'
import type { Run } from './label-source.ts'
import { checkSameNames } from './same-names.ts'

const EXPORTERS: Record<Exclude<ExportFormat, 'pho'>, (run: Run) => Promise<unknown>> = {
  textgrid: exportTextGrids,
  htk: exportHtk,
  mlf: exportMlf,
  xlabel: exportXlabel,
  ctm: exportCtm,
  audacity: exportAudacity,
  csv: exportCsv,
  kr1: ({ project, folder, warnings, job }) => writeParts(project, { diphones: { folder } }, warnings, job),
  mbrolator: exportMbrolator,
  hts: exportHts,
  pitchmarks: exportPitchMarks,
}

export async function exportCorpus(
  project: Project,
  format: ExportFormat,
  folder: string,
  job: Job,
  { borrowsAll, ...phoOptions }: PhoOptions & BorrowingOptions = {},
): Promise<ExportReport> {
  const warnings = new Warnings()
  let check: PhoCheck | undefined
  using _note = noteWritingIn(folder, project.folder)
  const { files } = await project.withSnapshot((snapshot) =>
    writeAside(
      folder,
      async (staging) => {
        const run = { project: snapshot, folder: staging, warnings, job, borrowsAll }
        if (format === 'pho') check = await exportPho(run, phoOptions)
        else await EXPORTERS[format](run)
      },
      async (coming) => {
        refuseOverwritingSources(project, folder, coming)
        await checkSameNames(format, folder, coming, warnings)
        if (format === 'mbrolator') await mkdir(join(folder, RESULT_FOLDER), { recursive: true })
      },
    ),
  )
  return { format, folder: resolve(folder), files: files.length, warnings: warnings.lines(), check }
}
