import { UserError } from '../../common/errors.ts'
import type { ByteSource } from './byte-source.ts'
import { chunksOf, measureData, type Chunk } from './chunks.ts'
import { conversionAdvice } from './containers.ts'
import { EXPORT_AGAIN } from './limits.ts'
import { pcmRecording, type SampleData } from './pcm-recording.ts'
import type { SampleFormat } from './pcm-samples.ts'
import type { Recording } from './recording.ts'

const STYLE = { littleEndian: false, samplesId: 'SSND' }
/** AIFC's COMM chunk is AIFF's with the name of an encoding after it. */
const COMMON_BYTES = { AIFF: 18, AIFC: 22 }
/** An offset to the first sample, and a block size. */
const SOUND_HEADER_BYTES = 8

/** By their names in lower case. Where one has no size of its own, the header gives it. */
const ENCODINGS = new Map<string, Partial<SampleFormat>>([
  ['none', {}],
  ['twos', {}],
  ['sowt', { littleEndian: true }],
  ['in24', { bytesPerSample: 3 }],
  ['in32', { bytesPerSample: 4 }],
  ['42ni', { bytesPerSample: 3, littleEndian: true }],
  ['23ni', { bytesPerSample: 4, littleEndian: true }],
  ['raw ', { coding: 'unsigned', bytesPerSample: 1 }],
  ['fl32', { coding: 'float', bytesPerSample: 4 }],
  ['fl64', { coding: 'float', bytesPerSample: 8 }],
  ['ulaw', { coding: 'mu-law', bytesPerSample: 1 }],
  ['alaw', { coding: 'a-law', bytesPerSample: 1 }],
])

const damaged = (cause: string) =>
  new UserError(`The AIFF file is damaged or cut off: ${cause}. ${EXPORT_AGAIN}`)

export async function openAiff(source: ByteSource): Promise<Recording> {
  const commonBytes = COMMON_BYTES[(await source.read(8, 4)).toString('latin1') === 'AIFC' ? 'AIFC' : 'AIFF']
  let common: Buffer | undefined
  let data: SampleData | undefined
  for await (const chunk of chunksOf(source, STYLE)) {
    if (chunk.id === 'COMM')
      common = await source.read(chunk.bodyOffset, Math.min(chunk.byteCount, commonBytes))
    else if (chunk.id === 'SSND') data = await findSamples(source, chunk)
    if (common && data) break
  }
  if (!common || !data) throw damaged(`it has no ${common ? 'SSND' : 'COMM'} chunk`)
  if (common.length < COMMON_BYTES.AIFF) throw damaged('its COMM chunk is too short')

  const channelCount = common.readUInt16BE(0)
  const sampleFormat = sampleFormatOf(common)
  const exactRate = readExtendedFloat(common, 8)
  const sampleRate = Math.round(exactRate)
  const notes = [...data.notes]
  if (sampleRate !== exactRate)
    notes.push(`Its rate of ${exactRate.toFixed(3)} Hz is taken as ${sampleRate}.`)

  // The chunk may be padded to a whole block, so a count of samples is believed where the sizes are right.
  const countedBytes = common.readUInt32BE(2) * channelCount * sampleFormat.bytesPerSample
  const isPadded = data.notes.length === 0 && countedBytes > 0 && countedBytes < data.dataBytes
  const dataBytes = isPadded ? countedBytes : data.dataBytes
  return pcmRecording(source, { ...data, dataBytes, notes, sampleRate, channelCount, sampleFormat })
}

async function findSamples(source: ByteSource, { bodyOffset, byteCount }: Chunk): Promise<SampleData> {
  const header = await source.read(bodyOffset, SOUND_HEADER_BYTES)
  const skipped = SOUND_HEADER_BYTES + (header.length === SOUND_HEADER_BYTES ? header.readUInt32BE(0) : 0)
  return measureData(source, bodyOffset + skipped, Math.max(0, byteCount - skipped), STYLE)
}

function sampleFormatOf(common: Buffer): SampleFormat {
  const bits = common.readUInt16BE(6)
  const name = common.toString('latin1', COMMON_BYTES.AIFF) || 'NONE'
  const encoding = ENCODINGS.get(name.toLowerCase())
  if (!encoding) {
    const shown = name.replace(/[^ -~]/g, '?').trim()
    throw new UserError(
      `The AIFF file is compressed (${shown}), which Madi does not read. ${conversionAdvice('AIFF')}`,
    )
  }
  if (!encoding.bytesPerSample && (bits < 1 || bits > 32))
    throw new UserError(`Madi does not read ${bits}-bit integer samples. ${conversionAdvice('AIFF')}`)
  return { coding: 'integer', bytesPerSample: Math.ceil(bits / 8), littleEndian: false, ...encoding }
}

/** 80 bits: a sign, 15 of exponent, and 64 of mantissa with its leading 1 written out. */
function readExtendedFloat(bytes: Buffer, offset: number): number {
  const exponent = (bytes.readUInt16BE(offset) & 0x7fff) - 16_383
  return (Number(bytes.readBigUInt64BE(offset + 2)) / 2 ** 63) * 2 ** exponent
}
