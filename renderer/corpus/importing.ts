import type { ImportOptions, ImportReport } from '../../common/api/import.ts'
import { UserError } from '../../common/errors.ts'
import { HIDDEN_REASON } from '../../common/hidden-files.ts'
import { call, upload } from '../app/api.ts'
import { bridge } from '../app/bridge.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { usePicker } from '../app/picker.ts'
import { useStudio } from '../app/studio.ts'
import { useWrites } from '../app/writes.ts'
import { answeredReport } from './answered-report.ts'
import { useCorpus } from './corpus.ts'
import { droppedFiles, type Dropped } from './dropped-files.ts'

/** No report comes of an import that was cancelled. */
async function runImport(request: ImportReport['request']) {
  const [corpus, writes] = [useCorpus(), useWrites()]
  useStudio().workspace = 'Corpus'
  corpus.view = 'utterances'
  await writes.settled()
  const job = await call('corpus/import', request)
  return useJobs().follow(job).finally(writes.refresh)
}

async function importPaths(paths: string[], skipped: ImportReport['skipped'] = []): Promise<void> {
  if (paths.length === 0) return
  const corpus = useCorpus()
  const report = await runImport({ paths, lx: corpus.lx })
  corpus.report = report ? { ...report, skipped: [...report.skipped, ...skipped] } : null
}

/** Imports files of the report that is shown, with what the user has said of them. */
export async function importAgain(paths: string[], answer: Partial<ImportOptions>): Promise<void> {
  const corpus = useCorpus()
  const earlier = corpus.report!
  const later = await runImport({ ...earlier.request, paths, ...answer })
  if (later) corpus.report = answeredReport(earlier, later)
}

export async function pickAndImport(kind: 'folders' | 'files'): Promise<void> {
  await importPaths(await usePicker().pick({ kind, title: t('Import recordings, labels and transcripts') }))
}

export async function importDrop(drop: DataTransfer): Promise<void> {
  if (!useStudio().project) throw new UserError(t('Make or open a project first, then drop the files on it.'))
  if (useJobs().running)
    throw new UserError(t('Wait for the work in progress, or cancel it, then drop the files again.'))
  if (bridge) return importPaths([...drop.files].map(bridge.pathOfFile))
  const { files, hidden } = await droppedFiles(drop)
  const skipped = hidden.map((file) => ({ file, reason: HIDDEN_REASON }))
  await importPaths(await copyIntoProject(files), skipped)
}

/** A browser tells no paths, so the files themselves have to be sent. */
async function copyIntoProject(files: Dropped[]): Promise<string[]> {
  const jobs = useJobs()
  const controller = new AbortController()
  const paths: string[] = []
  try {
    for (const { name, file } of files) {
      const progress = { stage: t('Copying files into the project'), done: paths.length, total: files.length }
      jobs.running = { title: t('Copying'), progress, cancel: () => controller.abort() }
      paths.push(await upload(name, file, controller.signal))
    }
    return paths
  } catch (error) {
    if (controller.signal.aborted) return []
    throw error
  } finally {
    jobs.running = null
  }
}
