import { resolve } from 'node:path'
import type { ImportOptions } from '../../../common/api/import.ts'
import type { ImportReport } from '../../../common/api/outputs.ts'
import { checkpoint, type Job } from '../../jobs/job.ts'
import { mapInWorkers } from '../../jobs/pool.ts'
import type { Project } from '../project.ts'
import { knownRawFormats } from '../recordings.ts'
import { writeSetting } from '../settings.ts'
import { rememberSources } from '../source-files.ts'
import { listUtterances } from '../utterances.ts'
import { attachDictionary } from './attach-dictionary.ts'
import { inspectFiles, type InspectedDictionary } from './inspect-files.ts'
import { Ledger } from './ledger.ts'
import { listFiles, mayBeAudio, stemOf } from './list-files.ts'
import { takeOf } from './lx-names.ts'
import { pairLxFiles } from './pair-lx.ts'
import { pairStrays } from './pair-strays.ts'
import { recognisePhoneSet } from './recognise-phone-set.ts'
import { bundleIn, storeBundle, type Bundle } from './store-bundle.ts'

const INSPECTION_BATCHES = 100
const UTTERANCES_PER_TRANSACTION = 40

/** Imports files and folders. If cancelled, the utterances stored so far stay, each of them whole. */
export async function importCorpus(
  project: Project,
  paths: string[],
  options: ImportOptions,
  job: Job,
): Promise<ImportReport> {
  using _lock = project.lockForImport()
  const ledger = new Ledger()
  const files = await listFiles(paths, ledger, job)
  const { bundles, dictionaries } = await bundleByStem(project, files, options, ledger, job)
  pairLxFiles(project, bundles, ledger)
  pairStrays(project, bundles, ledger)

  const stems = [...bundles.keys()].sort()
  rememberSources(
    project,
    new Set([...bundles.values()].flatMap(({ offers }) => offers.map(({ file }) => file))),
  )
  for (let done = 0; done < stems.length; done += UTTERANCES_PER_TRANSACTION) {
    await checkpoint(job, { stage: 'Storing utterances', done, total: stems.length })
    project.transaction(() => {
      for (const stem of stems.slice(done, done + UTTERANCES_PER_TRANSACTION)) {
        storeBundle(project, stem, bundles.get(stem)!, options, ledger)
      }
    })
  }
  for (const dictionary of dictionaries) attachDictionary(project, dictionary, ledger)
  warnOfUnlabelled(project, new Set(stems), ledger)

  const phoneSet = recognisePhoneSet(project, ledger)

  const report = {
    ...ledger.report(),
    request: { paths: paths.map((path) => resolve(path)), ...options },
    phoneSet,
  }
  if (report.imported.length + report.skipped.length === 0)
    report.warnings.push(`There are no files in ${paths.join(', ')}.`)
  writeSetting(project, 'lastImport', report)
  return report
}

async function bundleByStem(
  project: Project,
  files: string[],
  options: ImportOptions,
  ledger: Ledger,
  job: Job,
) {
  const stems = new Set([
    ...files.filter(mayBeAudio).map(stemOf),
    ...listUtterances(project).map((row) => row.stem),
  ])
  for (const stem of [...stems]) stems.add(takeOf(stem))
  const rawFormats = knownRawFormats(project)
  const batchSize = Math.ceil(files.length / INSPECTION_BATCHES)
  const requests = []
  for (let at = 0; at < files.length; at += batchSize)
    requests.push({ files: files.slice(at, at + batchSize), options, stems, rawFormats })

  const bundles = new Map<string, Bundle>()
  const dictionaries: InspectedDictionary[] = []
  const bundleOf = (stem: string) => bundleIn(bundles, stem)
  let done = 0
  job.report({ stage: 'Reading files', done, total: files.length })
  for await (const batch of mapInWorkers(inspectFiles, requests, job)) {
    for (const inspected of batch) {
      const { file } = inspected
      if (inspected.kind === 'refused') {
        ledger.skip(file, inspected.reason)
        if (inspected.lacksRate) ledger.ask(file, { kind: 'rawRate', files: [] })
      } else if (inspected.kind === 'audio') bundleOf(stemOf(file)).audio.push(inspected)
      else if (inspected.kind === 'dictionary') dictionaries.push(inspected)
      else {
        for (const note of inspected.notes) ledger.warnings.add(note, file)
        if (inspected.entries.length === 0) ledger.skip(file, 'It has no labels in it.')
        for (const entry of inspected.entries) {
          if (entry.problem) ledger.skip(file, entry.problem, entry.stem)
          else
            bundleOf(entry.stem?.normalize('NFC') ?? stemOf(file)).offers.push({
              ...entry,
              file,
              format: inspected.format,
            })
        }
      }
    }
    job.report({ stage: 'Reading files', done: (done += batch.length), total: files.length })
  }
  return { bundles, dictionaries }
}

/** Recordings alone are a usual start. A few without labels, among others that have them, are an oversight. */
function warnOfUnlabelled(project: Project, stems: Set<string>, ledger: Ledger): void {
  const rows = listUtterances(project).filter((row) => stems.has(row.stem))
  if (rows.every((row) => row.phones === 0)) return
  for (const { stem, phones } of rows)
    if (phones === 0) ledger.warnings.add('It has no phone labels yet.', stem)
}
