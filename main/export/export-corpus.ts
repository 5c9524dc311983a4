import { writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { isBlank, spanOf, WORD_TIER, type Annotation, type Tier } from '../../common/annotation.ts'
import type { ExportFormat } from '../../common/api/export-formats.ts'
import type { ExportReport } from '../../common/api/outputs.ts'
import { markTiersOf } from '../corpus/mark-tiers.ts'
import { thresholdsOf } from '../corpus/pause-lengths.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { refuseOverwritingSources } from '../corpus/source-files.ts'
import { labelledUtterances, loadUtterance, type Utterance } from '../corpus/utterances.ts'
import { Warnings } from '../corpus/warnings.ts'
import { noteWritingIn } from '../files/staging.ts'
import { writeAside } from '../files/write-aside.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { writeHtk, writeMlf } from '../labels/htk-writer.ts'
import { writeTextGrid } from '../labels/textgrid-writer.ts'
import type { LabelTier } from '../labels/types.ts'
import { writeXlabel } from '../labels/xlabel-writer.ts'
import { writeParts } from '../voice/write-parts.ts'
import { exportPitchMarks } from './export-pitch-marks.ts'

interface Run {
  project: Project
  folder: string
  warnings: Warnings
  job: Job
}

const EXPORTERS: Record<ExportFormat, (run: Run) => Promise<unknown>> = {
  textgrid: (run) => {
    const [thresholdsMs, phoneSet] = [thresholdsOf(run.project), phoneSetOf(run.project)]
    return writeEach(run, '.TextGrid', (annotation) => {
      const stored = annotation.tiers.filter((tier, position) => position !== WORD_TIER || !isBlank(tier))
      const tiers = [...stored, ...markTiersOf(annotation, thresholdsMs, phoneSet)]
      const seconds = annotation.sampleCount / annotation.sampleRate
      return writeTextGrid(
        tiers.map((tier) => inSeconds(tier, annotation)),
        seconds,
      )
    })
  },
  htk: (run) =>
    writeEach(run, '.lab', (annotation) => {
      const { phones, words } = phonesAndWords(annotation)
      return writeHtk(phones, words)
    }),
  mlf: async (run) => {
    const entries = []
    for await (const { stem, annotation } of utterancesOf(run))
      entries.push({ stem, ...phonesAndWords(annotation) })
    await writeFile(join(run.folder, 'labels.mlf'), writeMlf(entries))
  },
  xlabel: (run) => writeEach(run, '.lab', (annotation) => writeXlabel(phonesAndWords(annotation).phones)),
  pho: ({ project, folder, warnings, job }) => writeParts(project, { phoFolder: folder }, warnings, job),
  kr1: ({ project, folder, warnings, job }) => writeParts(project, { diphoneFolder: folder }, warnings, job),
  pitchmarks: ({ project, folder, warnings, job }) => exportPitchMarks(project, folder, warnings, job),
}

export async function exportCorpus(
  project: Project,
  format: ExportFormat,
  folder: string,
  job: Job,
): Promise<ExportReport> {
  const warnings = new Warnings()
  using _note = noteWritingIn(folder, project.folder)
  const { files } = await project.withSnapshot((snapshot) =>
    writeAside(
      folder,
      (staging) => EXPORTERS[format]({ project: snapshot, folder: staging, warnings, job }),
      (coming) => refuseOverwritingSources(project, folder, coming),
    ),
  )
  return { format, folder: resolve(folder), files: files.length, warnings: warnings.lines() }
}

async function* utterancesOf({ project, warnings, job }: Run): AsyncGenerator<Utterance> {
  const rows = labelledUtterances(project, warnings)
  for (const [done, { id }] of rows.entries()) {
    await checkpoint(job, { stage: 'Writing labels', done, total: rows.length })
    yield loadUtterance(project, id)
  }
}

async function writeEach(
  run: Run,
  extension: string,
  write: (annotation: Annotation) => string,
): Promise<void> {
  for await (const { stem, annotation } of utterancesOf(run))
    await writeFile(join(run.folder, stem + extension), write(annotation))
}

function inSeconds(tier: Tier, { sampleRate, sampleCount }: Annotation): LabelTier {
  const items = tier.items.map(({ label }, index) => {
    const { startSample, endSample } = spanOf(tier, index, sampleCount)
    return { start: startSample / sampleRate, end: endSample / sampleRate, label }
  })
  return { name: tier.name, kind: tier.kind, items }
}

function phonesAndWords(annotation: Annotation): { phones: LabelTier; words?: LabelTier } {
  const [phones, words] = annotation.tiers as [Tier, Tier]
  const timed = inSeconds(phones, annotation)
  // What lay beyond the last label stays unlabelled, as it came.
  if (timed.items.at(-1)?.label === '') timed.items.pop()
  return { phones: timed, words: isBlank(words) ? undefined : inSeconds(words, annotation) }
}
