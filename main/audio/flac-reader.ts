import type { FLACDecodedAudio } from '@wasm-audio-decoders/flac'
import { UserError } from '../../common/errors.ts'
import type { ByteSource } from './byte-source.ts'
import { checkFormat, checkLength, EXPORT_AGAIN } from './limits.ts'
import type { Recording } from './recording.ts'

const MAGIC_BYTES = 4
const BLOCK_HEADER_BYTES = 4
const STREAM_INFO_BYTES = 34
const MAX_METADATA_BLOCKS = 1000
/** Small, since silence unpacks to thousands of times its size. */
const FEED_BYTES = 16 * 1024

interface FlacStream {
  sampleRate: number
  channelCount: number
  bits: number
  /** 0 if the encoder wrote to a pipe and could not fill it in. */
  declaredSamples: number
  framesOffset: number
}

export async function openFlac(source: ByteSource, magicOffset: number): Promise<Recording> {
  const stream = await readMetadata(source, magicOffset)
  const { sampleRate, channelCount } = stream
  checkFormat(sampleRate, channelCount)
  const sampleCount = stream.declaredSamples || (await decodeAll(source, stream, () => {}))
  checkLength(sampleCount, sampleRate)
  return {
    info: { sampleRate, channelCount, sampleCount, notes: [] },
    async readInto(channels, startSample) {
      // The decoder skips a damaged frame, which would shift all later times. Only the full count shows it.
      const decodedCount = await decodeAll(source, stream, (block, blockStart) => {
        for (const [index, channel] of channels.entries()) {
          copyRescaled(block[index]!, channel, blockStart - startSample, stream.bits)
        }
      })
      if (decodedCount !== sampleCount) throw damaged(`it has ${decodedCount} of its ${sampleCount} samples`)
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
      framesOffset: offset,
    }
  }
  throw damaged('its header is incomplete')
}

/** Hands over each decoded block with the index of its first sample, and returns the sample count. */
async function decodeAll(
  source: ByteSource,
  stream: FlacStream,
  onBlock: (channels: Float32Array[], startSample: number) => void,
): Promise<number> {
  // Loaded on demand: most corpora are WAV, and each worker would pay for it.
  const { FLACDecoder } = await import('@wasm-audio-decoders/flac')
  const decoder = new FLACDecoder()
  await decoder.ready
  let sampleCount = 0
  const take = async (decoding: Promise<FLACDecodedAudio>) => {
    const block = await decoding.catch(() => undefined)
    if (!block || block.errors.length > 0) throw damaged('a frame cannot be decoded')
    if (block.samplesDecoded === 0) return
    if (block.channelData.length !== stream.channelCount) throw damaged('its frames and header disagree')
    onBlock(block.channelData, sampleCount)
    sampleCount += block.samplesDecoded
    checkLength(sampleCount, stream.sampleRate)
  }
  try {
    if (stream.framesOffset + MAGIC_BYTES > source.byteCount) return 0
    for (let offset = stream.framesOffset; offset < source.byteCount; offset += FEED_BYTES) {
      await take(decoder.decode(await source.read(offset, FEED_BYTES)))
    }
    await take(decoder.flush())
    return sampleCount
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

function damaged(cause: string): UserError {
  return new UserError(`The FLAC file is damaged or cut off: ${cause}. ${EXPORT_AGAIN}`)
}
