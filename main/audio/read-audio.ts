import { extname } from 'node:path'
import type { Span } from '../../common/annotation.ts'
import { UserError } from '../../common/errors.ts'
import { openAiff } from './aiff-reader.ts'
import { withFile, type ByteSource } from './byte-source.ts'
import { containerOf, conversionAdvice, HEAD_BYTES } from './containers.ts'
import { openFlac } from './flac-reader.ts'
import { isText } from './is-text.ts'
import { allocateChannels, EXPORT_AGAIN } from './limits.ts'
import { findByteOrder, mayBeRaw, openRaw, RAW_ADVICE, rawRateOf } from './raw-reader.ts'
import type { Recording } from './recording.ts'
import { openSphere } from './sphere-reader.ts'
import type { Audio, AudioFile, AudioInfo, RawFormat } from './types.ts'
import { openWav } from './wav-reader.ts'

const AUDIO_EXTENSION = /^\.(wav|flac|aif[fc]?|sph)$/i
/** Python's packages and ALZip's archives are named .egg too. */
// eslint-disable-next-line no-control-regex -- signatures are binary
const ARCHIVE = /^(PK\x03\x04|EGGA)/
const TEXT_PROBE_BYTES = 4096
/** Their signatures are so short that one headerless file in a thousand starts with one. */
const WEAKLY_SIGNED = /^(MP3|AAC)$/

export interface ProbedAudio extends AudioInfo, Required<AudioFile> {
  /** The first `startSeconds` of each channel. */
  start: Float32Array[]
}

interface ProbeOptions {
  rawRateHz?: number
  /** How much to keep, so that a compressed file need not be decoded twice. */
  startSeconds?: (channelCount: number) => number
}

/** From the first 64 bytes and the name. Also true of what we cannot decode, so that it is refused as audio. */
export function isAudio(head: Buffer, path = ''): boolean {
  return (
    containerOf(head) !== undefined ||
    mayBeRaw(path) ||
    (AUDIO_EXTENSION.test(extname(path)) && !isText(head))
  )
}

/** Finds out how a file is read, and checks it. */
export function probeAudio(
  path: string,
  { rawRateHz, startSeconds }: ProbeOptions = {},
): Promise<ProbedAudio> {
  return withFile(path, async (source) => {
    const { raw, notes } = await findRawFormat(source, path, rawRateHz)
    const { info, readInto } = await openRecording(source, raw)
    const keptSamples = (startSeconds?.(info.channelCount) ?? 0) * info.sampleRate
    const start = allocateChannels(info, Math.min(info.sampleCount, keptSamples))
    await readInto(start, 0, true)
    return { ...info, path, raw, start, notes: [...notes, ...info.notes] }
  })
}

/** A range is cut to the recording, so it may give fewer samples than it asks for, or none. */
export function readAudio(file: string | AudioFile, range?: Span): Promise<Audio> {
  const { path, raw } = typeof file === 'string' ? { path: file } : file
  return withFile(path, async (source) => {
    const { info, readInto } = await openRecording(source, raw)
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

async function findRawFormat(
  source: ByteSource,
  path: string,
  rawRateHz: number | undefined,
): Promise<{ raw: RawFormat | null; notes: string[] }> {
  if (!mayBeRaw(path) || source.byteCount === 0) return { raw: null, notes: [] }
  const head = await source.read(0, TEXT_PROBE_BYTES)
  const container = containerOf(head)
  const { littleEndian, isPlain, notes } = await findByteOrder(source)
  if (container && !(WEAKLY_SIGNED.test(container) && isPlain)) {
    const isSurprise = /\.(d16|raw|pcm)$/i.test(path)
    return {
      raw: null,
      notes: isSurprise ? ['It has a header in spite of its name, and was read by it.'] : [],
    }
  }
  if (ARCHIVE.test(head.toString('latin1', 0, 4)))
    throw new UserError('It is an archive, though its name says audio. Unpack it first.')
  if (isText(head))
    throw new UserError('It is text, though its name says audio. If it holds labels, rename it.')
  return { raw: { sampleRate: rawRateOf(path, rawRateHz), littleEndian }, notes }
}

async function openRecording(source: ByteSource, raw: AudioFile['raw']): Promise<Recording> {
  if (source.byteCount === 0) throw new UserError(`The file is empty. ${EXPORT_AGAIN}`)
  if (raw) return openRaw(source, raw)
  const head = await source.read(0, HEAD_BYTES)
  const container = containerOf(head)
  if (container === 'WAV') return openWav(source)
  if (container === 'AIFF') return openAiff(source)
  if (container === 'NIST SPHERE') return openSphere(source)
  const tagBytes = id3TagBytes(head)
  if (containerOf(await source.read(tagBytes, HEAD_BYTES)) === 'FLAC') return openFlac(source, tagBytes)
  if (container)
    throw new UserError(
      `This is ${container} audio, which Madi does not read. ${conversionAdvice(container)}`,
    )
  throw new UserError(
    'This is not a WAV, AIFF, FLAC or NIST SPHERE file. If it is audio without a header, name it .raw, ' +
      `or give it one, for example with: ${RAW_ADVICE}`,
  )
}

/** Taggers made for MP3 put their tag in front of FLAC too. Its size has seven bits to the byte. */
function id3TagBytes(head: Buffer): number {
  if (head.toString('latin1', 0, 3) !== 'ID3') return 0
  return 10 + head.subarray(6, 10).reduce((size, byte) => size * 128 + (byte & 0x7f), 0)
}
