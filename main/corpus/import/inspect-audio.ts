import type { ImportOptions, LxChoice } from '../../../common/api/import.ts'
import { probeAudio, readAudio } from '../../audio/read-audio.ts'
import type { AudioInfo } from '../../audio/types.ts'
import { hashFile } from '../../files/hash-file.ts'
import { LX_DETECTION_SECONDS, proposeLxChannel } from '../../signal/lx-channel.ts'
import type { Recording } from '../recordings.ts'

export interface InspectedAudio extends AudioInfo {
  kind: 'audio'
  file: string
  recording: Recording
}

export async function inspectAudio(
  path: string,
  bytes: number,
  modifiedMs: number,
  { lx }: ImportOptions,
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
