import { createHash } from 'node:crypto'
import type { Span } from '../../common/annotation.ts'
import type { ChannelChoice } from '../../common/api/recordings.ts'
import { UserError } from '../../common/errors.ts'
import { readLxFile, type LxFile } from '../audio/lx-file.ts'
import { readAudio } from '../audio/read-audio.ts'
import type { RawFormat } from '../audio/types.ts'
import { faultMessage, findFile, placesOf, relativePathOf, type KeptFile } from './kept-file.ts'
import type { Project } from './project.ts'

/** Where an utterance's sound is. Channels count from 0 here, and from 1 wherever people see them. */
export interface Recording extends KeptFile, ChannelChoice {
  channelCount: number
  /** It counts as the channel after the last, so it can be chosen or left out like any other. */
  lxFile: (KeptFile & LxFile) | null
}

type Row = Omit<Recording, 'raw' | 'lxFile'> & { id: number; raw: string | null; lxFile: string | null }

const ROWS = `
  SELECT utterance_id AS id, path, relative_path AS relativePath, sha256, bytes, modified_ms AS modifiedMs, raw,
    channel_count AS channelCount, speech_channel AS speechChannel, lx_channel AS lxChannel, lx_file AS lxFile
  FROM recordings`

function recordingOf({ id, raw, lxFile, ...row }: Row): Recording {
  return { ...row, raw: JSON.parse(raw ?? 'null'), lxFile: JSON.parse(lxFile ?? 'null') }
}

export function storeRecording(project: Project, utteranceId: number, recording: Recording): void {
  const placed = <File extends KeptFile>(file: File) => ({
    ...file,
    relativePath: file.relativePath ?? relativePathOf(project, file.path),
  })
  const { raw, lxFile } = recording
  project.run(
    `INSERT OR REPLACE INTO recordings (utterance_id, path, relative_path, sha256, bytes, modified_ms, raw,
       channel_count, speech_channel, lx_channel, lx_file)
     VALUES (@utteranceId, @path, @relativePath, @sha256, @bytes, @modifiedMs, @raw,
       @channelCount, @speechChannel, @lxChannel, @lxFile)`,
    {
      ...placed(recording),
      utteranceId,
      raw: raw && JSON.stringify(raw),
      lxFile: lxFile && JSON.stringify(placed(lxFile)),
    },
  )
}

/** The recording, and where to look for it. */
export function storedRecording(
  project: Project,
  utteranceId: number,
): { recording: Recording; paths: string[] } {
  const row = project.one<Row>(`${ROWS} WHERE utterance_id = ?`, utteranceId)
  if (!row) throw new UserError(`The project has no utterance number ${utteranceId}.`)
  const recording = recordingOf(row)
  return { recording, paths: placesOf(project, recording) }
}

/** By utterance number. */
export function allRecordings(project: Project): Map<number, Recording> {
  return new Map(project.all<Row>(`${ROWS} ORDER BY utterance_id`).map((row) => [row.id, recordingOf(row)]))
}

/** How the project reads its headerless files, by their hashes. */
export function knownRawFormats(project: Project): Map<string, RawFormat> {
  const files = [...allRecordings(project).values()].flatMap((recording) => [recording, recording.lxFile])
  return new Map(files.flatMap((file) => (file?.raw ? [[file.sha256, file.raw]] : [])))
}

export const usedLxFile = ({ lxFile, lxChannel, channelCount }: Recording): Recording['lxFile'] =>
  lxChannel === channelCount ? lxFile : null

/** Changes whenever the samples that `readChannels` gives do. */
export function soundKeyOf(recording: Recording): string {
  const { sha256, raw, speechChannel, lxChannel } = recording
  const lxFile = usedLxFile(recording)
  const parts = [sha256, raw, speechChannel, lxChannel, lxFile?.sha256, lxFile?.raw]
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex')
}

/** Does nothing if the recording has since been replaced by one that lacks those channels. */
export function storeChannels(project: Project, utteranceId: number, choice: ChannelChoice): void {
  const { recording } = storedRecording(project, utteranceId)
  if (hasChannels(recording, choice)) storeRecording(project, utteranceId, { ...recording, ...choice })
}

export function hasChannels({ channelCount, lxFile }: Recording, choice: ChannelChoice): boolean {
  return choice.speechChannel < channelCount && (choice.lxChannel ?? 0) < channelCount + (lxFile ? 1 : 0)
}

export async function locateFile<File extends KeptFile>(project: Project, file: File): Promise<File> {
  const { path, fault } = await findFile(project, file)
  if (fault) throw new UserError(faultMessage(path, fault))
  return { ...file, path }
}

/** The recording with the paths at which its files are now, unchanged. */
export async function locateRecording(project: Project, utteranceId: number): Promise<Recording> {
  const recording = await locateFile(project, storedRecording(project, utteranceId).recording)
  const lxFile = usedLxFile(recording)
  return lxFile ? { ...recording, lxFile: await locateFile(project, lxFile) } : recording
}

const naming = (path: string) => (error: unknown) => {
  throw error instanceof UserError ? new UserError(`${path}: ${error.message}`) : error
}

/** The speech, followed by as much Lx where there is one. */
export async function readChannels(recording: Recording, span?: Span): Promise<Float32Array[]> {
  const { channels, sampleRate } = await readAudio(recording, span).catch(naming(recording.path))
  const speech = channels[recording.speechChannel]!
  if (recording.lxChannel === null) return [speech]
  const lxFile = usedLxFile(recording)
  if (!lxFile) return [speech, channels[recording.lxChannel]!]
  const startSample = Math.max(0, span?.startSample ?? 0)
  const sameSpan = { startSample, endSample: startSample + speech.length }
  return [speech, await readLxFile(lxFile, sameSpan, sampleRate).catch(naming(lxFile.path))]
}

export async function readSpeech(recording: Recording, span?: Span): Promise<Float32Array> {
  return (await readChannels({ ...recording, lxChannel: null }, span))[0]!
}
