import { UserError } from '../../common/errors.ts'
import type { ByteSource } from './byte-source.ts'
import { conversionAdvice } from './containers.ts'
import { checkFormat, checkLength, EXPORT_AGAIN } from './limits.ts'
import type { Recording } from './recording.ts'
import { findWavChunks, type WavChunks } from './wav-chunks.ts'
import { decodeFrames, type SampleFormat } from './wav-samples.ts'

/** Read at a time, so that a long file is never in memory as both bytes and samples. */
const BLOCK_BYTES = 4 * 1024 * 1024
const EXTENSIBLE = 0xfffe
const CODINGS: Record<number, { coding: SampleFormat['coding']; byteSizes: number[] }> = {
  1: { coding: 'integer', byteSizes: [1, 2, 3, 4] },
  3: { coding: 'float', byteSizes: [4, 8] },
  6: { coding: 'a-law', byteSizes: [1] },
  7: { coding: 'mu-law', byteSizes: [1] },
}
const COMPRESSIONS: Record<number, string> = {
  0x02: 'Microsoft ADPCM',
  0x11: 'IMA ADPCM',
  0x31: 'GSM',
  0x50: 'MPEG',
  0x55: 'MP3',
}

export async function openWav(source: ByteSource): Promise<Recording> {
  const chunks = await findWavChunks(source)
  const { sampleRate, channelCount, sampleFormat, notes } = parseFormat(chunks)
  const frameBytes = channelCount * sampleFormat.bytesPerSample
  const sampleCount = Math.floor(chunks.dataBytes / frameBytes)
  checkLength(sampleCount, sampleRate)
  return {
    info: { sampleRate, channelCount, sampleCount, notes: [...notes, ...chunks.notes] },
    isCompressed: false,
    async readInto(channels, startSample) {
      const wanted = channels[0]!.length
      const blockSamples = Math.floor(BLOCK_BYTES / frameBytes)
      for (let done = 0; done < wanted; done += blockSamples) {
        const offset = chunks.dataOffset + (startSample + done) * frameBytes
        const bytes = await source.read(offset, Math.min(blockSamples, wanted - done) * frameBytes)
        decodeFrames(bytes, sampleFormat, channels, done)
      }
    },
  }
}

function parseFormat({ format, littleEndian }: WavChunks) {
  const view = new DataView(format.buffer, format.byteOffset, format.length)
  const uint16 = (offset: number) => {
    if (offset + 2 > format.length)
      throw new UserError(`The WAV file's fmt chunk is too short. ${EXPORT_AGAIN}`)
    return view.getUint16(offset, littleEndian)
  }
  const [channelCount, blockBytes, bits] = [uint16(2), uint16(12), uint16(14)]
  const sampleRate = view.getUint32(4, littleEndian)
  // The real tag opens a GUID, whose first field is 32 bits wide. Big-endian writers differ on which half.
  const tag = uint16(0) === EXTENSIBLE ? uint16(24) || uint16(26) : uint16(0)
  const known = CODINGS[tag]
  if (!known) {
    const name = COMPRESSIONS[tag] ?? `format 0x${tag.toString(16)}`
    throw new UserError(
      `The WAV file is compressed (${name}), which Madi does not read. ${conversionAdvice(name)}`,
    )
  }
  checkFormat(sampleRate, channelCount)

  // Samples may be padded, as 24 bits in 4 bytes. A block size that cannot be that is just wrong.
  const packedBytes = Math.ceil(bits / 8)
  const bytesPerSample = packedBytes === 3 && blockBytes === 4 * channelCount ? 4 : packedBytes
  if (!known.byteSizes.includes(bytesPerSample)) {
    throw new UserError(`Madi does not read ${bits}-bit ${known.coding} samples. ${conversionAdvice('WAV')}`)
  }
  const blockIsRight = blockBytes === bytesPerSample * channelCount
  const notes = blockIsRight ? [] : [`The header's block size is wrong. Samples were read as ${bits}-bit.`]
  return {
    sampleRate,
    channelCount,
    notes,
    sampleFormat: { coding: known.coding, bytesPerSample, littleEndian },
  }
}
