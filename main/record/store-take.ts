import { createWriteStream, statSync } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { blankAnnotation } from '../../common/annotation.ts'
import type { Take, TakeRef } from '../../common/api/record.ts'
import { UserError } from '../../common/errors.ts'
import { probeAudio } from '../audio/read-audio.ts'
import { relativePathOf } from '../corpus/kept-file.ts'
import type { Project } from '../corpus/project.ts'
import type { ShelvedTake } from '../corpus/takes.ts'
import { flushFiles, flushFolder } from '../files/flush.ts'
import { hashFile } from '../files/hash-file.ts'
import { Staging } from '../files/staging.ts'
import { inWorker } from '../jobs/pool.ts'
import { chooseTake } from './choose-take.ts'
import { measureTake } from './measure-take.ts'
import { storedPrompt } from './prompts.ts'
import { takePath, takesOnDisk, type TakeName } from './take-files.ts'

async function inspect(path: string) {
  const { sampleRate, sampleCount, channelCount } = await probeAudio(path)
  if (channelCount > 2) throw new UserError('A take has one channel, or two with the Lx.')
  // A take that cannot be measured is still a take.
  const measures = await inWorker(measureTake, path).catch(() => null)
  return { sampleRate, sampleCount, channelCount, measures, sha256: await hashFile(path) }
}
type Inspected = Awaited<ReturnType<typeof inspect>>

function enter(project: Project, take: TakeName, inspected: Inspected): void {
  const { sampleRate, sampleCount, channelCount, measures, sha256 } = inspected
  const path = takePath(project, take)
  const { size: bytes, mtimeMs: modifiedMs } = statSync(path)
  const file = { path, relativePath: relativePathOf(project, path), raw: null, sha256, bytes, modifiedMs }
  const shelved: ShelvedTake = {
    recording: {
      ...file,
      channelCount,
      speechChannel: 0,
      lxChannel: channelCount > 1 ? 1 : null,
      lxFile: null,
    },
    text: storedPrompt(project, take.promptId).text,
    annotation: blankAnnotation(sampleRate, sampleCount),
    facts: [],
  }
  const sound: Omit<Take, 'number' | 'counts' | 'isCorrected'> = {
    sampleRate,
    seconds: sampleCount / sampleRate,
    recordedAt: new Date(modifiedMs).toISOString(),
    isCutShort: take.isCutShort,
    measures,
  }
  const row = [take.promptId, take.number, sha256, JSON.stringify(sound), JSON.stringify(shelved)]
  project.run('INSERT INTO takes VALUES (?, ?, ?, ?, ?)', ...row)
  // Half a sentence would not fit its transcript.
  if (!take.isCutShort) chooseTake(project, take)
}

const isEntered = (project: Project, { promptId, number }: TakeRef) =>
  project.one('SELECT 1 FROM takes WHERE prompt_id = ? AND number = ?', promptId, number) !== undefined

/** Enters the takes that reached the disk but not the database. A file that is no take is left alone. */
export async function recoverTakes(project: Project, takes = takesOnDisk(project)): Promise<void> {
  for (const take of takes.filter((take) => !isEntered(project, take))) {
    try {
      const inspected = await inspect(takePath(project, take))
      project.transaction(() => isEntered(project, take) || enter(project, take, inspected))
    } catch (error) {
      if (!(error instanceof UserError)) throw error
    }
  }
}

/** The file and its entry are both on disk when it returns. The same sound sent again is stored once. */
export async function storeTake(
  project: Project,
  { promptId, isCutShort }: Omit<TakeName, 'number'>,
  wav: AsyncIterable<Uint8Array>,
): Promise<void> {
  project.refuseIfReadOnly()
  const earlier = () => takesOnDisk(project).filter((take) => take.promptId === promptId)
  using staging = new Staging(project.folder, 'file')
  const staged = join(staging.path, 'take.wav')
  await pipeline(wav, createWriteStream(staged))
  const [inspected] = await Promise.all([inspect(staged), flushFiles([staged])])
  await recoverTakes(project, earlier())

  // The transaction also keeps another process from taking the same number.
  project.transaction(() => {
    storedPrompt(project, promptId)
    const entered = project.all<{ number: number; sha256: string }>(
      'SELECT number, sha256 FROM takes WHERE prompt_id = ?',
      promptId,
    )
    if (entered.some(({ sha256 }) => sha256 === inspected.sha256)) return
    const number = 1 + Math.max(0, ...[...entered, ...earlier()].map((take) => take.number))
    const take = { promptId, number, isCutShort }
    staging.place('take.wav', takePath(project, take))
    // The first take has made the folder.
    flushFolder(project.folder)
    enter(project, take, inspected)
  })
}
