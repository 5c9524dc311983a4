import type { ImportOptions, LxChoice } from '../../../common/api/import.ts'
import { UnknownRateError } from '../../../common/errors.ts'
import { ownLxChannel } from '../../audio/lx-file.ts'
import { probeAudio, type ProbedAudio } from '../../audio/read-audio.ts'
import type { AudioInfo, RawFormat } from '../../audio/types.ts'
import { hashFile } from '../../files/hash-file.ts'
import { isLxByItself, LX_DETECTION_SECONDS, proposeLxChannel } from '../../signal/lx-channel.ts'
import { firstLiveChannel } from '../../audio/live-channel.ts'
import type { Recording } from '../recordings.ts'
import { hasLxExtension, isNamedAsLx } from './lx-names.ts'

/** Stands in for the rate of a headerless Lx file until its speech is known. */
const PROVISIONAL_RATE = 16_000

export interface InspectedAudio extends AudioInfo {
  kind: 'audio'
  file: string
  recording: Recording
  /** For a file whose name says that it is Lx. The notes are those on the file alone. */
  asLx?: { channel: number | null; looksLikeLx: boolean; isRateUnknown: boolean; notes: string[] }
}

export async function inspectAudio(
  path: string,
  bytes: number,
  modifiedMs: number,
  options: ImportOptions,
  rawFormats?: Map<string, RawFormat>,
): Promise<InspectedAudio> {
  const sha256 = await hashFile(path)
  const rawRateHz = options.rawRateHz ?? rawFormats?.get(sha256)?.sampleRate
  const isLx = isNamedAsLx(path)
  const probe = (rawRateHz?: number) =>
    probeAudio(path, {
      rawRateHz,
      startSeconds: (channelCount) => (isLx || channelCount > 1 ? LX_DETECTION_SECONDS : 0),
    })
  const probed = await probe(rawRateHz).catch((error: unknown) => {
    if (error instanceof UnknownRateError && hasLxExtension(path)) return probe(PROVISIONAL_RATE)
    throw error
  })

  const { sampleRate, sampleCount, channelCount, raw, notes } = probed
  const { lxChannel, note } = chooseLxChannel(probed, options.lx)
  const speechChannel = firstLiveChannel(probed.start, lxChannel)
  const channels = { channelCount, speechChannel, lxChannel, lxFile: null }
  const isPassedOver = speechChannel > (lxChannel === 0 ? 1 : 0)
  const speechNote =
    isPassedOver && `The speech is taken from channel ${speechChannel + 1}, the first that is not silent.`
  return {
    ...{ kind: 'audio', file: path, sampleRate, sampleCount, channelCount },
    recording: { path, bytes, modifiedMs, sha256, raw, ...channels },
    notes: [...notes, note, speechNote].filter((text) => typeof text === 'string'),
    asLx: isLx
      ? { ...judgeAsLx(probed), isRateUnknown: raw !== null && !rawRateHz && hasLxExtension(path), notes }
      : undefined,
  }
}

function judgeAsLx(file: ProbedAudio) {
  const channel = ownLxChannel(file)
  const looksLikeLx = file.channelCount > 1 ? channel !== null : isLxByItself(file.start[0]!, file.sampleRate)
  return { channel, looksLikeLx }
}

function chooseLxChannel(file: ProbedAudio, lx: LxChoice): { lxChannel: number | null; note?: string } {
  if (typeof lx === 'number') {
    if (file.channelCount > 1 && lx <= file.channelCount) return { lxChannel: lx - 1 }
    return { lxChannel: null, note: `There is no channel ${lx} beside the speech to take as Lx.` }
  }
  if (lx === 'none' || file.channelCount === 1) return { lxChannel: null }

  const lxChannel = proposeLxChannel(file.start, file.sampleRate)
  const finding =
    lxChannel === null
      ? `No channel looks like a laryngograph, so channel ${firstLiveChannel(file.start, null) + 1} is the speech.`
      : `Channel ${lxChannel + 1} looks like a laryngograph, and is taken as Lx.`
  return { lxChannel, note: `${finding} If that is wrong, use "Choose channels", or import again with --lx.` }
}
