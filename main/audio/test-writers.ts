// Writers of each container, for tests. They follow the formats' descriptions and share nothing with the readers.
import type { SampleFormat } from './pcm-samples.ts'

/** Samples as they are stored: signed integers of `bits`, floats, or the bytes of G.711. */
export interface Take {
  coding: Exclude<SampleFormat['coding'], 'unsigned'>
  bits: number
  rate: number
  channels: number[][]
}

export function uint(value: number, byteCount: number, bigEndian = false): Buffer {
  const bytes = Buffer.alloc(byteCount)
  bytes.writeUIntLE(value, 0, Math.min(byteCount, 6))
  return bigEndian ? bytes.reverse() : bytes
}

export function chunk(id: string, body: Buffer, size = body.length, bigEndian = false): Buffer {
  return Buffer.concat([Buffer.from(id), uint(size, 4, bigEndian), body, Buffer.alloc(body.length % 2)])
}

const widthOf = ({ bits }: Take) => Math.ceil(bits / 8)

/** From -1 to 1. The laws are those of ITU-T G.711's tables. */
export function valuesOf({ coding, bits, channels }: Take): number[][] {
  const valueOf = (stored: number) => {
    if (coding === 'float') return stored
    if (coding === 'integer') return stored / 2 ** (bits - 1)
    const code = stored ^ (coding === 'mu-law' ? 0x7f : 0x55)
    const [sign, segment, step] = [code >= 128 ? 1 : -1, (code >> 4) & 7, code & 15]
    if (coding === 'mu-law') return (sign * ((2 * step + 33) * 2 ** segment - 33)) / 8192 || 0
    return (sign * (segment === 0 ? 2 * step + 1 : (2 * step + 33) * 2 ** (segment - 1))) / 4096
  }
  return channels.map((channel) => channel.map((stored) => Math.fround(valueOf(stored))))
}

/** Interleaved. Integers stand at the top of their bytes. */
export function samplesOf(take: Take, bigEndian: boolean, unsignedBytes = false): Buffer {
  const width = widthOf(take)
  const encode = (value: number) => {
    const bytes = Buffer.alloc(width)
    if (take.coding === 'float') bytes[width === 4 ? 'writeFloatLE' : 'writeDoubleLE'](value)
    else if (take.coding !== 'integer') bytes[0] = value
    else bytes.writeIntLE(value * 2 ** (8 * width - take.bits), 0, width)
    if (take.coding === 'integer' && width === 1 && unsignedBytes) bytes[0]! ^= 0x80
    return bigEndian ? bytes.reverse() : bytes
  }
  return Buffer.concat(
    take.channels[0]!.flatMap((_, i) => take.channels.map((samples) => encode(samples[i]!))),
  )
}

export interface WavStyle {
  magic: 'RIFF' | 'RIFX' | 'RF64'
  isExtensible: boolean
  /** The size of a further chunk, before the samples and after them. */
  extraBytes: number
}

export function wavOf(take: Take, { magic, isExtensible, extraBytes }: WavStyle): Buffer {
  const big = magic === 'RIFX'
  const [u16, u32] = [(value: number) => uint(value, 2, big), (value: number) => uint(value, 4, big)]
  const part = (id: string, ...parts: Buffer[]) => chunk(id, Buffer.concat(parts), undefined, big)
  const tag = { integer: 1, float: 3, 'a-law': 6, 'mu-law': 7 }[take.coding]
  const block = take.channels.length * widthOf(take)
  const guid = [u32(tag), u16(0), u16(16), Buffer.from('800000aa00389b71', 'hex')]
  const format = part(
    'fmt ',
    ...[u16(isExtensible ? 0xfffe : tag), u16(take.channels.length), u32(take.rate), u32(take.rate * block)],
    ...[u16(block), u16(isExtensible ? 8 * widthOf(take) : take.bits)],
    ...(isExtensible ? [u16(22), u16(take.bits), u32(0), ...guid] : []),
  )
  const samples = samplesOf(take, big, true)
  const extra = part('note', Buffer.alloc(extraBytes, 7))
  const sizes = magic === 'RF64' ? [part('ds64', uint(0, 8), uint(samples.length, 8), uint(0, 12))] : []
  const data = chunk('data', samples, magic === 'RF64' ? 0xffffffff : samples.length, big)
  return part(magic, Buffer.from('WAVE'), ...sizes, format, extra, data, extra)
}

/** AIFC if it has an encoding. `offset` bytes stand before the first sample. */
export function aiffOf(take: Take, encoding?: string, offset = 0): Buffer {
  const part = (id: string, ...parts: Buffer[]) => chunk(id, Buffer.concat(parts), undefined, true)
  const exponent = Math.floor(Math.log2(take.rate))
  const rate = [uint(16_383 + exponent, 2, true), uint(take.rate * 2 ** (31 - exponent), 4, true), uint(0, 4)]
  const common = part(
    'COMM',
    ...[uint(take.channels.length, 2, true), uint(take.channels[0]!.length, 4, true)],
    ...[uint(take.coding.endsWith('law') ? 16 : take.bits, 2, true), ...rate],
    Buffer.from(encoding ? `${encoding}\0\0` : ''),
  )
  const samples = samplesOf(take, encoding !== 'sowt')
  const sound = part('SSND', uint(offset, 4, true), Buffer.alloc(4 + offset), samples)
  return part(
    'FORM',
    Buffer.from(encoding ? 'AIFC' : 'AIFF'),
    part('(c) ', Buffer.from('odd')),
    common,
    sound,
  )
}

export function sphereOf(
  take: Take,
  bigEndian: boolean,
  changes: Record<string, string | number | null> = {},
): Buffer {
  const fields = {
    channel_count: take.channels.length,
    sample_count: take.channels[0]!.length,
    sample_rate: take.rate,
    sample_n_bytes: widthOf(take),
    sample_byte_format: widthOf(take) === 1 ? '1' : bigEndian ? '10' : '01',
    sample_coding: take.coding === 'integer' ? 'pcm' : take.coding.replace(/m?(.)-/, '$1'),
    ...changes,
  }
  const lines = Object.entries(fields)
    .filter(([, value]) => value !== null)
    .map(([name, value]) => `${name} ${typeof value === 'string' ? `-s${value.length}` : '-i'} ${value}\n`)
  const header = `NIST_1A\n   1024\n${lines.join('')}end_head\n`.padEnd(1024)
  return Buffer.concat([Buffer.from(header), samplesOf(take, bigEndian)])
}

export function crc(bytes: Iterable<number>, bits: number, polynomial: number): number {
  let sum = 0
  for (const byte of bytes) {
    sum ^= byte << (bits - 8)
    for (let i = 0; i < 8; i++) sum = ((sum << 1) ^ (sum >> (bits - 1) ? polynomial : 0)) & (2 ** bits - 1)
  }
  return sum
}

/** Integers of 8, 16 or 24 bits, stored verbatim in frames of 16. The rate must fit 16 bits. */
export function flacOf(take: Take): Buffer {
  const { bits, rate, channels } = take
  const [length, frameSamples] = [channels[0]!.length, 16]
  const frames = Array.from({ length: Math.ceil(length / frameSamples) }, (_, index) => {
    const parts = channels.map((samples) => samples.slice(index * frameSamples, (index + 1) * frameSamples))
    const layout = ((channels.length - 1) << 4) | ({ 8: 1, 16: 4, 24: 6 }[bits]! << 1)
    const header = [0xff, 0xf8, 0x6d, layout, index, parts[0]!.length - 1, rate >> 8, rate & 0xff]
    const subframes = parts.flatMap((part) => [0x02, ...samplesOf({ ...take, channels: [part] }, true)])
    const body = [...header, crc(header, 8, 0x07), ...subframes]
    return Buffer.from([...body, ...uint(crc(body, 16, 0x8005), 2, true)])
  })
  const packed = rate * 2 ** 12 + ((channels.length - 1) << 9) + ((bits - 1) << 4)
  const info = [0x80, 0, 0, 34, 0, frameSamples, 0, frameSamples, ...Buffer.alloc(6)]
  const rest = [uint(packed, 4, true), uint(length, 4, true), Buffer.alloc(16)]
  return Buffer.concat([Buffer.from('fLaC'), Buffer.from(info), ...rest, ...frames])
}
