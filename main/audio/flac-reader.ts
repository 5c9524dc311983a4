import { UserError } from '../../common/errors.ts'
import type { ByteSource } from './byte-source.ts'
import { conversionAdvice } from './containers.ts'
import { damagedFlac, flacFramesOf } from './flac-frames.ts'
import { checkFormat, checkLength } from './limits.ts'
import type { Recording } from './recording.ts'

const MAGIC_BYTES = 4
const BLOCK_HEADER_BYTES = 4
const STREAM_INFO_BYTES = 34
const MAX_METADATA_BLOCKS = 1000
const MAX_FRAME_SAMPLES = 65_535
/** A header, one constant sample and a checksum. */
const LEAST_FRAME_BYTES = 10

interface FlacStream {
  sampleRate: number
  channelCount: number
  bits: number
  /** 0 if the encoder wrote to a pipe and could not fill it in. */
  declaredSamples: number
  /** In every frame but the last, or 0 if frames differ. */
  frameSamples: number
  mostFrameSamples: number
  framesOffset: number
}

export async function openFlac(source: ByteSource, magicOffset: number): Promise<Recording> {
  const stream = await readMetadata(source, magicOffset)
  const { sampleRate, channelCount } = stream
  checkFormat(sampleRate, channelCount)
  if (stream.declaredSamples > (source.byteCount / LEAST_FRAME_BYTES) * stream.mostFrameSamples)
    throw damagedFlac(`it is too small for its ${stream.declaredSamples} samples`)
  const sampleCount = stream.declaredSamples || (await decodeRange(source, stream, 0, Infinity, () => {}))
  checkLength(sampleCount, sampleRate)
  return {
    info: { sampleRate, channelCount, sampleCount, notes: [] },
    async readInto(channels, startSample, checksRest) {
      const endSample = checksRest ? sampleCount : startSample + channels[0]!.length
      const reached = await decodeRange(source, stream, startSample, endSample, (frame, frameStart) => {
        for (const [index, channel] of channels.entries()) {
          copyRescaled(frame[index]!, channel, frameStart - startSample, stream.bits)
        }
      })
      if (reached < endSample) throw damagedFlac(`it has ${reached} of its ${sampleCount} samples`)
    },
  }
}

async function readMetadata(source: ByteSource, magicOffset: number): Promise<FlacStream> {
  let offset = magicOffset + MAGIC_BYTES
  const info = await source.read(offset + BLOCK_HEADER_BYTES, STREAM_INFO_BYTES)
  for (let count = 0; count < MAX_METADATA_BLOCKS && info.length === STREAM_INFO_BYTES; count++) {
    const header = await source.read(offset, BLOCK_HEADER_BYTES)
    if (header.length < BLOCK_HEADER_BYTES) break
    offset += BLOCK_HEADER_BYTES + header.readUIntBE(1, 3)
    const isLast = header[0]! >= 0x80
    if (!isLast) continue
    // Packed as 20 bits of rate, 3 of channels less one, 5 of sample size less one, and 36 of length.
    const packed = info.readUInt32BE(10)
    return {
      sampleRate: packed >>> 12,
      channelCount: ((packed >> 9) & 0x07) + 1,
      bits: ((packed >> 4) & 0x1f) + 1,
      declaredSamples: (packed & 0x0f) * 2 ** 32 + info.readUInt32BE(14),
      frameSamples: info.readUInt16BE(0) === info.readUInt16BE(2) ? info.readUInt16BE(0) : 0,
      mostFrameSamples: info.readUInt16BE(2) || MAX_FRAME_SAMPLES,
      framesOffset: offset,
    }
  }
  throw damagedFlac('its header is incomplete')
}

/** Hands over the frames that cover a range, and returns the sample that it got to. */
async function decodeRange(
  source: ByteSource,
  stream: FlacStream,
  startSample: number,
  endSample: number,
  onFrame: (channels: Float32Array[], frameStart: number) => void,
): Promise<number> {
  // Loaded on demand: most corpora are WAV, and each worker would pay for it.
  const { FLACDecoder } = await import('@wasm-audio-decoders/flac')
  const decoder = new FLACDecoder()
  await decoder.ready
  let reached = 0
  try {
    for await (const frame of flacFramesOf(source, stream.framesOffset)) {
      if (stream.frameSamples > 0 && reached + stream.frameSamples <= startSample) {
        reached += stream.frameSamples
        continue
      }
      const decoded = await decoder.decodeFrames([frame]).catch(() => undefined)
      // Its checksum was good, so this is a kind of FLAC that the decoder lacks, such as an odd rate.
      if (!decoded || decoded.errors.length > 0) {
        throw new UserError(`Madi cannot decode this FLAC file. ${conversionAdvice('FLAC')}`)
      }
      if (decoded.channelData.length !== stream.channelCount || decoded.bitDepth !== stream.bits) {
        throw damagedFlac('its frames and header disagree')
      }
      onFrame(decoded.channelData, reached)
      reached += decoded.samplesDecoded
      checkLength(reached, stream.sampleRate)
      if (reached >= endSample) break
    }
    return reached
  } finally {
    decoder.free()
  }
}

/** The decoder's full scale is one step short of a WAV's. Undoing that makes both give the same samples. */
function copyRescaled(block: Float32Array, channel: Float32Array, shiftSamples: number, bits: number): void {
  const fullScale = 2 ** (bits - 1)
  const end = Math.min(block.length, channel.length - shiftSamples)
  for (let i = Math.max(0, -shiftSamples); i < end; i++) {
    channel[i + shiftSamples] = Math.round(block[i]! * (fullScale - 1)) / fullScale
  }
}
