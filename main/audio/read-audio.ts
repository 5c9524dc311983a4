import type { Span } from '../../common/annotation.ts'
import { UserError } from '../../common/errors.ts'
import { withFile, type ByteSource } from './byte-source.ts'
import { containerOf, conversionAdvice, HEAD_BYTES } from './containers.ts'
import { openFlac } from './flac-reader.ts'
import { allocateChannels, EXPORT_AGAIN } from './limits.ts'
import type { Recording } from './recording.ts'
import type { Audio, AudioInfo } from './types.ts'
import { openWav } from './wav-reader.ts'

/** From the first 64 bytes. Also true of audio that we cannot decode, so that it is refused by name. */
export function isAudio(head: Uint8Array): boolean {
  return containerOf(head) !== undefined
}

/** A compressed file is decoded as well, since damage to one does not show in its header. */
export function probeAudio(path: string): Promise<AudioInfo> {
  return withFile(path, async (source) => {
    const { info, isCompressed, readInto } = await openRecording(source)
    if (isCompressed) await readInto(allocateChannels(info, info.sampleCount), 0)
    return info
  })
}

/** A range is cut to the recording, so it may give fewer samples than it asks for, or none. */
export function readAudio(path: string, range?: Span): Promise<Audio> {
  return withFile(path, async (source) => {
    const { info, readInto } = await openRecording(source)
    const { startSample, endSample } = range ?? { startSample: 0, endSample: info.sampleCount }
    if (!Number.isInteger(startSample) || !Number.isInteger(endSample)) {
      throw new RangeError(`A range is in whole samples, not ${startSample} to ${endSample}`)
    }
    const first = Math.max(0, startSample)
    const channels = allocateChannels(info, Math.max(0, Math.min(endSample, info.sampleCount) - first))
    if (channels[0]!.length > 0) await readInto(channels, first)
    return { sampleRate: info.sampleRate, channels }
  })
}

async function openRecording(source: ByteSource): Promise<Recording> {
  if (source.byteCount === 0) throw new UserError(`The file is empty. ${EXPORT_AGAIN}`)
  const head = await source.read(0, HEAD_BYTES)
  const container = containerOf(head)
  if (container === 'WAV') return openWav(source)
  const tagBytes = id3TagBytes(head)
  if (containerOf(await source.read(tagBytes, HEAD_BYTES)) === 'FLAC') return openFlac(source, tagBytes)
  if (container)
    throw new UserError(
      `This is ${container} audio, which Madi does not read. ${conversionAdvice(container)}`,
    )
  throw new UserError(
    'This is not a WAV or FLAC file. If it is audio without a header, give it one, for example with: ' +
      'sox -t raw -r 16000 -e signed -b 16 -c 1 IN OUT.wav',
  )
}

/** Taggers made for MP3 put their tag in front of FLAC too. Its size has seven bits to the byte. */
function id3TagBytes(head: Buffer): number {
  if (head.toString('latin1', 0, 3) !== 'ID3') return 0
  return 10 + head.subarray(6, 10).reduce((size, byte) => size * 128 + (byte & 0x7f), 0)
}
