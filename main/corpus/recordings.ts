import { stat } from 'node:fs/promises'
import { relative, resolve, sep } from 'node:path'
import type { Span } from '../../common/annotation.ts'
import { UserError } from '../../common/errors.ts'
import { readAudio } from '../audio/read-audio.ts'
import { hashFile } from '../files/hash-file.ts'
import type { Project } from './project.ts'

/** Where an utterance's sound is. Channels count from 0 here, and from 1 wherever people see them. */
export interface Recording {
  path: string
  sha256: string
  bytes: number
  modifiedMs: number
  speechChannel: number
  lxChannel: number | null
}

export function storeRecording(project: Project, utteranceId: number, recording: Recording): void {
  const relativePath = relative(project.folder, recording.path).replaceAll(sep, '/')
  project.run(
    `INSERT OR REPLACE INTO recordings (utterance_id, path, relative_path, sha256, bytes, modified_ms, speech_channel, lx_channel) VALUES
     (@utteranceId, @path, @relativePath, @sha256, @bytes, @modifiedMs, @speechChannel, @lxChannel)`,
    { ...recording, utteranceId, relativePath },
  )
}

/** The recording, and where to look for it: beside the project first, in case both were moved. */
export function storedRecording(
  project: Project,
  utteranceId: number,
): { recording: Recording; paths: string[] } {
  const row = project.one<Recording & { relativePath: string }>(
    `SELECT path, relative_path AS relativePath, sha256, bytes, modified_ms AS modifiedMs,
       speech_channel AS speechChannel, lx_channel AS lxChannel
     FROM recordings WHERE utterance_id = ?`,
    utteranceId,
  )
  if (!row) throw new UserError(`The project has no utterance number ${utteranceId}.`)
  const { relativePath, ...recording } = row
  return { recording, paths: [resolve(project.folder, relativePath), recording.path] }
}

/** Finds the file, and makes sure that it still holds the sound that was labelled. */
export async function locateRecording(project: Project, utteranceId: number): Promise<Recording> {
  const { recording, paths } = storedRecording(project, utteranceId)
  let changedPath: string | undefined
  for (const path of paths) {
    const found = await stat(path).catch(() => undefined)
    if (!found?.isFile()) continue
    const isSame =
      found.size === recording.bytes &&
      (found.mtimeMs === recording.modifiedMs || (await hashFile(path)) === recording.sha256)
    if (isSame) return { ...recording, path }
    changedPath = path
  }
  throw new UserError(
    changedPath
      ? `${changedPath} has changed since it was imported. Put the original back, or import it again.`
      : `${recording.path} is missing. Import the folder where it is now to relink it; its labels are kept.`,
  )
}

/** The speech, followed by the Lx where there is one. */
export async function readChannels(recording: Recording, span?: Span): Promise<Float32Array[]> {
  const { channels } = await readAudio(recording.path, span).catch((error: unknown) => {
    throw error instanceof UserError ? new UserError(`${recording.path}: ${error.message}`) : error
  })
  const wanted = [recording.speechChannel, recording.lxChannel].filter((channel) => channel !== null)
  return wanted.map((channel) => channels[channel]!)
}
