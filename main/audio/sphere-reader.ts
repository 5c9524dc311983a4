import { UserError } from '../../common/errors.ts'
import type { ByteSource } from './byte-source.ts'
import { containerOf, conversionAdvice, HEAD_BYTES } from './containers.ts'
import { checkFormat, EXPORT_AGAIN } from './limits.ts'
import { pcmRecording, wrongSizeNote } from './pcm-recording.ts'
import type { SampleFormat } from './pcm-samples.ts'
import type { Recording } from './recording.ts'

/** The usual header has 1,024. */
const MAX_HEADER_BYTES = 256 * 1024
/** As in `sample_rate -i 16000` and `sample_coding -s3 pcm`. */
const FIELD = /^(\w+)[ \t]+-(?:i|r|s\d+)[ \t]+(\S+)/gm
const LAWS = new Map<string, SampleFormat['coding']>([
  ['ulaw', 'mu-law'],
  ['mu-law', 'mu-law'],
  ['alaw', 'a-law'],
  ['a-law', 'a-law'],
])
/** The bytes of a sample from the least significant, which is 0. */
const LITTLE_ENDIAN = /^01(23?)?$/
const BIG_ENDIAN = /^(3?2)?10$/

type Fields = Map<string, string>

const damaged = (cause: string) =>
  new UserError(`The NIST SPHERE file is damaged or cut off: ${cause}. ${EXPORT_AGAIN}`)
const unread = (kind: string, advice = conversionAdvice('NIST SPHERE')) =>
  new UserError(`The NIST SPHERE file is ${kind}, which Madi does not read. ${advice}`)
/** Of the compressions, sph2pipe knows only shorten. */
const DECODE_ADVICE = "Convert it with NIST's own tools: w_decode -o short_01 IN OUT.sph"

export async function openSphere(source: ByteSource): Promise<Recording> {
  const { fields, dataOffset } = await readHeader(source)
  const sampleFormat = sampleFormatOf(fields)
  // Some headers say pcm though the samples have been compressed since.
  if (containerOf(await source.read(dataOffset, HEAD_BYTES)) === 'Shorten')
    throw unread('compressed (shorten)')
  const sampleRate = Math.round(numberOf(fields, 'sample_rate'))
  const channelCount = Math.round(numberOf(fields, 'channel_count', 1))
  checkFormat(sampleRate, channelCount)

  const presentBytes = source.byteCount - dataOffset
  const declaredBytes = numberOf(fields, 'sample_count', 0) * channelCount * sampleFormat.bytesPerSample
  const isRight = declaredBytes === 0 || declaredBytes === presentBytes
  const isPadded =
    !isRight &&
    declaredBytes < presentBytes &&
    (await source.read(dataOffset + Math.floor(declaredBytes), MAX_HEADER_BYTES)).every(
      (byte) => byte === 0,
    ) &&
    presentBytes - declaredBytes < dataOffset
  return pcmRecording(source, {
    ...{ sampleRate, channelCount, sampleFormat, dataOffset },
    dataBytes: isPadded ? declaredBytes : presentBytes,
    notes: isRight || isPadded ? [] : [wrongSizeNote(declaredBytes, presentBytes)],
  })
}

async function readHeader(source: ByteSource): Promise<{ fields: Fields; dataOffset: number }> {
  const head = (await source.read(0, HEAD_BYTES)).toString('latin1')
  const dataOffset = Number(/^NIST_1A\s+(\d+)\s/.exec(head)?.[1])
  if (!(dataOffset <= Math.min(MAX_HEADER_BYTES, source.byteCount))) throw damaged('its header is incomplete')
  const text = (await source.read(0, dataOffset)).toString('latin1')
  const end = text.search(/^end_head/m)
  if (end < 0) throw damaged('its header has no end_head')
  const pairs = [...text.slice(0, end).matchAll(FIELD)]
  return { dataOffset, fields: new Map(pairs.map(([, name, value]) => [name!, value!.toLowerCase()])) }
}

function numberOf(fields: Fields, name: string, fallback?: number): number {
  const value = Number(fields.get(name) ?? fallback)
  if (!Number.isFinite(value) || value < 0) throw damaged(`its header gives no ${name}`)
  return value
}

function sampleFormatOf(fields: Fields): SampleFormat {
  const order = fields.get('sample_byte_format') ?? ''
  // Older corpora name the law or the compression in place of the byte order.
  const coding = fields.get('sample_coding') ?? (LAWS.has(order) ? order : 'pcm')
  const compression = /shorten|shortpack|wavpack/.exec(`${coding} ${order}`)?.[0]
  if (compression)
    throw unread(`compressed (${compression})`, compression === 'shorten' ? undefined : DECODE_ADVICE)
  if (fields.get('channels_interleaved') === 'false') throw unread('stored a channel at a time')
  const law = LAWS.get(coding)
  if (law) return { coding: law, bytesPerSample: 1, littleEndian: true }
  if (!/^pcm(-\d+)?$/.test(coding)) throw unread(`coded as ${coding.replace(/[^ -~]/g, '?').slice(0, 40)}`)

  const bytesPerSample = numberOf(fields, 'sample_n_bytes', 2)
  if (![1, 2, 3, 4].includes(bytesPerSample)) throw unread(`in samples of ${bytesPerSample} bytes`)
  const littleEndian = LITTLE_ENDIAN.test(order)
  if (bytesPerSample > 1 && !littleEndian && !BIG_ENDIAN.test(order))
    throw damaged('its header gives no sample_byte_format of 01 or 10')
  return { coding: 'integer', bytesPerSample, littleEndian }
}
