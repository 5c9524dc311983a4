import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import type { LostFile, RelinkReport } from '../../common/api/recordings.ts'
import { explain } from '../files/explain.ts'
import { hashFile } from '../files/hash-file.ts'
import { checkpoint, quietJob, type Job } from '../jobs/job.ts'
import { Ledger } from './import/ledger.ts'
import { listFiles } from './import/list-files.ts'
import { findFile, type KeptFile } from './kept-file.ts'
import type { Project } from './project.ts'
import { allRecordings, storedRecording, storeRecording, usedLxFile } from './recordings.ts'
import { listUtterances } from './utterances.ts'

const FILES_AT_ONCE = 16

interface Loss {
  lost: LostFile
  kept: KeptFile
  isLxFile: boolean
  /** An Lx file that is turned off is relinked with the rest, but is not missed. */
  isUsed: boolean
}

const missed = (losses: Iterable<Loss>) => [...losses].filter(({ isUsed }) => isUsed).map(({ lost }) => lost)

/** The files that are missing or changed, in the order of their utterances. */
export async function lostFiles(project: Project, job = quietJob): Promise<LostFile[]> {
  return missed(await findLosses(project, job))
}

async function findLosses(project: Project, job: Job): Promise<Loss[]> {
  const recordings = allRecordings(project)
  const files = listUtterances(project).flatMap(({ id, stem }) => {
    const recording = recordings.get(id)!
    const own = { id, stem, kept: recording as KeptFile, isLxFile: false, isUsed: true }
    const { lxFile } = recording
    return lxFile ? [own, { ...own, kept: lxFile, isLxFile: true, isUsed: !!usedLxFile(recording) }] : [own]
  })
  const losses: Loss[] = []
  for (let done = 0; done < files.length; done += FILES_AT_ONCE) {
    await checkpoint(job, { stage: 'Finding recordings', done, total: files.length })
    const batch = files.slice(done, done + FILES_AT_ONCE)
    const places = await Promise.all(batch.map(({ kept }) => findFile(project, kept)))
    batch.forEach(({ id, stem, ...file }, at) => {
      const { path, fault } = places[at]!
      if (fault) losses.push({ ...file, lost: { id, utterance: stem, file: path, fault } })
    })
  }
  return losses
}

/** Finds the lost files under `paths` by their content, whatever they are called now. If cancelled, those found so far stay. */
export async function relink(project: Project, paths: string[], job: Job): Promise<RelinkReport> {
  const losses = new Set(await findLosses(project, job))
  const ledger = new Ledger()
  const relinked: RelinkReport['relinked'] = []
  const bySize = Map.groupBy(losses, ({ kept }) => kept.bytes)
  const names = new Set([...losses].map(({ kept }) => basename(kept.path)))
  // Files under their old names come first: they are the likeliest, and should win over copies.
  const files = (losses.size > 0 ? await listFiles(paths, ledger, job) : []).sort(
    (a, b) => Number(names.has(basename(b))) - Number(names.has(basename(a))),
  )

  for (const [done, path] of files.entries()) {
    if (losses.size === 0) break
    await checkpoint(job, { stage: 'Comparing files', done, total: files.length })
    const found = await identify(path, (bytes) =>
      bySize.get(bytes)?.filter((loss) => losses.has(loss)),
    ).catch((error: unknown) => ledger.skip(path, explain(error)))
    for (const loss of found?.losses ?? []) {
      move(project, loss, { path, modifiedMs: found!.modifiedMs })
      losses.delete(loss)
      relinked.push({ utterance: loss.lost.utterance, file: path })
    }
  }
  // Hidden files and repeated links are passed over too, which is no news here.
  const unread = ledger.report().skipped.filter(({ reason }) => /^(It c|C)annot/.test(reason))
  return { relinked, lost: missed(losses), warnings: unread.map(({ file, reason }) => `${file}: ${reason}`) }
}

/** Only a file of the right size is worth hashing. */
async function identify(path: string, lossesOfSize: (bytes: number) => Loss[] | undefined) {
  const { size, mtimeMs: modifiedMs } = await stat(path)
  const candidates = lossesOfSize(size) ?? []
  const sha256 = candidates.length > 0 && (await hashFile(path))
  return { modifiedMs, losses: candidates.filter(({ kept }) => kept.sha256 === sha256) }
}

function move(
  project: Project,
  { lost, kept, isLxFile }: Loss,
  to: { path: string; modifiedMs: number },
): void {
  const place = { ...to, relativePath: undefined }
  project.transaction(() => {
    const { recording } = storedRecording(project, lost.id)
    // An import in another process may have replaced it meanwhile.
    if ((isLxFile ? recording.lxFile : recording)?.sha256 !== kept.sha256) return
    const moved = isLxFile ? { lxFile: { ...recording.lxFile!, ...place } } : place
    storeRecording(project, lost.id, { ...recording, ...moved })
  })
}
