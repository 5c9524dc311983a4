import { UserError } from '../../common/errors.ts'
import type { ByteSource } from './byte-source.ts'
import { chunksOf, measureData } from './chunks.ts'
import { conversionAdvice } from './containers.ts'
import { EXPORT_AGAIN } from './limits.ts'
import { pcmRecording, type SampleData } from './pcm-recording.ts'
import type { SampleFormat } from './pcm-samples.ts'
import type { Recording } from './recording.ts'

const EXTENSIBLE_FORMAT_BYTES = 40
/** In RF64 this size means that the real one is in the ds64 chunk. */
const SEE_DS64 = 0xffffffff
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
  const littleEndian = (await source.read(0, 4)).toString('latin1') !== 'RIFX'
  const style = { littleEndian, samplesId: 'data' }
  let format: Buffer | undefined
  let data: SampleData | undefined
  let ds64DataBytes: number | undefined
  for await (const { id, bodyOffset, byteCount } of chunksOf(source, style)) {
    if (id === 'fmt ') {
      format = await source.read(bodyOffset, Math.min(byteCount, EXTENSIBLE_FORMAT_BYTES))
    } else if (id === 'ds64') {
      const sizes = await source.read(bodyOffset, 16)
      if (sizes.length === 16) ds64DataBytes = Number(sizes.readBigUInt64LE(8))
    } else if (id === 'data') {
      const declaredBytes = byteCount === SEE_DS64 ? (ds64DataBytes ?? byteCount) : byteCount
      data = await measureData(source, bodyOffset, declaredBytes, style)
    }
    if (format && data) {
      const { notes, ...layout } = parseFormat(format, littleEndian)
      return pcmRecording(source, { ...layout, ...data, notes: [...notes, ...data.notes] })
    }
  }
  throw new UserError(
    `The WAV file is damaged or cut off: it has no ${format ? 'data' : 'fmt'} chunk. ${EXPORT_AGAIN}`,
  )
}

function parseFormat(format: Buffer, littleEndian: boolean) {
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

  // Samples may be padded, as 24 bits in 4 bytes. A block size that cannot be that is just wrong.
  const packedBytes = Math.ceil(bits / 8)
  const bytesPerSample = packedBytes === 3 && blockBytes === 4 * channelCount ? 4 : packedBytes
  if (!known.byteSizes.includes(bytesPerSample)) {
    throw new UserError(`Madi does not read ${bits}-bit ${known.coding} samples. ${conversionAdvice('WAV')}`)
  }
  const blockIsRight = blockBytes === bytesPerSample * channelCount
  const notes = blockIsRight ? [] : [`The header's block size is wrong. Samples were read as ${bits}-bit.`]
  const coding = known.coding === 'integer' && bytesPerSample === 1 ? 'unsigned' : known.coding
  return { sampleRate, channelCount, notes, sampleFormat: { coding, bytesPerSample, littleEndian } }
}
