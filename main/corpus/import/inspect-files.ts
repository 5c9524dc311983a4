import { open } from 'node:fs/promises'
import type { LxChoice } from '../../../common/api/inputs.ts'
import { messageOf, UserError } from '../../../common/errors.ts'
import { HEAD_BYTES } from '../../audio/containers.ts'
import { isAudio, probeAudio, readAudio } from '../../audio/read-audio.ts'
import type { AudioInfo } from '../../audio/types.ts'
import { systemCause } from '../../files/explain.ts'
import { hashFile } from '../../files/hash-file.ts'
import { MAX_LABEL_BYTES, readLabels } from '../../labels/read-labels.ts'
import type { LabelFile } from '../../labels/types.ts'
import { LX_DETECTION_SECONDS, proposeLxChannel } from '../../signal/lx-channel.ts'
import type { Recording } from '../recordings.ts'

export interface InspectedAudio extends AudioInfo {
  kind: 'audio'
  file: string
  recording: Recording
}

export interface InspectedLabels extends LabelFile {
  kind: 'labels'
  file: string
}

export type Inspected = InspectedAudio | InspectedLabels | { kind: 'refused'; file: string; reason: string }

export interface InspectRequest {
  files: string[]
  lx: LxChoice
  /** The stems that a transcript list might name. */
  stems: Set<string>
}

/** Worker task: finds out what each file is, by its content. */
export async function inspectFiles({ files, lx, stems }: InspectRequest): Promise<Inspected[]> {
  const inspected: Inspected[] = []
  for (const file of files) inspected.push(await inspectFile(file, lx, stems))
  return inspected
}

export async function inspectFile(file: string, lx: LxChoice, stems: Set<string>): Promise<Inspected> {
  try {
    const handle = await open(file)
    try {
      const { size, mtimeMs } = await handle.stat()
      const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0)
      if (isAudio(buffer.subarray(0, bytesRead))) return await inspectAudio(file, size, mtimeMs, lx)
      if (size > MAX_LABEL_BYTES) {
        throw new UserError(
          `It is not audio, and is over the ${MAX_LABEL_BYTES / 2 ** 20} MB that a label file may be.`,
        )
      }
      const labels = readLabels(await handle.readFile(), { isKnownStem: (stem) => stems.has(stem) })
      return { kind: 'labels', file, ...labels }
    } finally {
      await handle.close()
    }
  } catch (error) {
    const reason =
      error instanceof UserError
        ? error.message
        : `It cannot be read: ${systemCause(error) ?? messageOf(error)}.`
    return { kind: 'refused', file, reason }
  }
}

async function inspectAudio(
  path: string,
  bytes: number,
  modifiedMs: number,
  lx: LxChoice,
): Promise<InspectedAudio> {
  const info = await probeAudio(path)
  const { lxChannel, note } = await chooseLxChannel(path, info, lx)
  const speechChannel = lxChannel === 0 ? 1 : 0
  const recording = { path, bytes, modifiedMs, speechChannel, lxChannel, sha256: await hashFile(path) }
  return { kind: 'audio', file: path, recording, ...info, notes: note ? [...info.notes, note] : info.notes }
}

async function chooseLxChannel(
  path: string,
  info: AudioInfo,
  lx: LxChoice,
): Promise<{ lxChannel: number | null; note?: string }> {
  if (typeof lx === 'number') {
    if (info.channelCount > 1 && lx <= info.channelCount) return { lxChannel: lx - 1 }
    return { lxChannel: null, note: `There is no channel ${lx} beside the speech, so it has no Lx.` }
  }
  if (lx === 'none' || info.channelCount === 1) return { lxChannel: null }

  const endSample = Math.min(info.sampleCount, LX_DETECTION_SECONDS * info.sampleRate)
  const { channels } = await readAudio(path, { startSample: 0, endSample })
  const lxChannel = proposeLxChannel(channels, info.sampleRate)
  const finding =
    lxChannel === null
      ? 'No channel looks like a laryngograph, so channel 1 is the speech.'
      : `Channel ${lxChannel + 1} looks like a laryngograph, and is taken as Lx.`
  return { lxChannel, note: `${finding} If that is wrong, import again and name the Lx channel.` }
}
