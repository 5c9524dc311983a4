import type { ImportReport } from '../../common/api/outputs.ts'
import { UserError } from '../../common/errors.ts'
import { HIDDEN_REASON } from '../../common/hidden-files.ts'
import { call, upload } from '../app/api.ts'
import { bridge } from '../app/bridge.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { usePicker } from '../app/picker.ts'
import { useStudio } from '../app/studio.ts'
import { useWrites } from '../app/writes.ts'
import { useCorpus } from './corpus.ts'
import { droppedFiles, type Dropped } from './dropped-files.ts'

async function importPaths(paths: string[], skipped: ImportReport['skipped'] = []): Promise<void> {
  if (paths.length === 0) return
  const [corpus, writes] = [useCorpus(), useWrites()]
  useStudio().workspace = 'Corpus'
  corpus.view = 'utterances'
  await writes.settled()
  const job = await call('corpus/import', { paths, lx: corpus.lx })
  const report = await useJobs().follow(job).finally(writes.refresh)
  corpus.report = report ? { ...report, skipped: [...report.skipped, ...skipped] } : null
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
