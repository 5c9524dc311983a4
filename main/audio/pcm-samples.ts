import { endianness } from 'node:os'
import { clamp } from '../../common/numbers.ts'
import { expandMuLaw } from './mu-law.ts'

export interface SampleFormat {
  /** `unsigned` and the two laws take one byte. */
  coding: 'integer' | 'unsigned' | 'float' | 'mu-law' | 'a-law'
  bytesPerSample: number
  littleEndian: boolean
}

type SampleReader = (view: DataView, offset: number) => number

export const INT16_FULL_SCALE = 32768
const HOST_IS_LITTLE_ENDIAN = endianness() === 'LE'

export function toInt16(sample: number): number {
  // With `Math.round`, `clamp` or a named constant, this is several times as slow.
  return Math.min(Math.max(Math.floor(sample * 32768 + 0.5), -32768), 32767)
}

export function int16sOf(samples: Float32Array): Int16Array<ArrayBuffer> {
  const values = new Int16Array(samples.length)
  for (let at = 0; at < samples.length; at++) values[at] = toInt16(samples[at]!)
  return values
}

/** Decodes interleaved frames into the channels, from `firstSample` of each. */
export function decodeFrames(
  bytes: Uint8Array,
  format: SampleFormat,
  channels: Float32Array[],
  firstSample: number,
): void {
  const { coding, bytesPerSample, littleEndian } = format
  const channelCount = channels.length
  if (coding === 'integer' && bytesPerSample === 2 && littleEndian === HOST_IS_LITTLE_ENDIAN) {
    const values = new Int16Array(bytes.buffer, bytes.byteOffset, bytes.length / 2)
    channels.forEach((channel, index) => takeChannel(values, index, channelCount, channel, firstSample))
    return
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const readSample = sampleReader(format)
  const frameBytes = channelCount * bytesPerSample
  for (const [index, channel] of channels.entries()) {
    for (let offset = index * bytesPerSample, to = firstSample; offset < bytes.length; offset += frameBytes) {
      channel[to++] = readSample(view, offset)
    }
  }
}

function takeChannel(
  values: Int16Array,
  first: number,
  step: number,
  channel: Float32Array,
  to: number,
): void {
  for (let from = first; from < values.length; from += step)
    channel[to++] = values[from]! * (1 / INT16_FULL_SCALE)
}

function sampleReader({ coding, bytesPerSample, littleEndian }: SampleFormat): SampleReader {
  if (coding === 'mu-law') return (view, offset) => expandMuLaw(view.getUint8(offset)) / INT16_FULL_SCALE
  if (coding === 'a-law') return (view, offset) => expandALaw(view.getUint8(offset)) / INT16_FULL_SCALE
  if (coding === 'float') {
    return bytesPerSample === 4
      ? (view, offset) => withinFullScale(view.getFloat32(offset, littleEndian))
      : (view, offset) => withinFullScale(view.getFloat64(offset, littleEndian))
  }
  if (coding === 'unsigned') return (view, offset) => (view.getUint8(offset) - 128) / 128
  if (bytesPerSample === 1) return (view, offset) => view.getInt8(offset) / 128
  if (bytesPerSample === 2) return (view, offset) => view.getInt16(offset, littleEndian) / INT16_FULL_SCALE
  if (bytesPerSample === 4) return (view, offset) => view.getInt32(offset, littleEndian) / 2 ** 31
  const [high, low] = littleEndian ? [1, 0] : [0, 2]
  return (view, offset) =>
    (view.getInt16(offset + high, littleEndian) * 256 + view.getUint8(offset + low)) / 2 ** 23
}

function withinFullScale(value: number): number {
  return Number.isFinite(value) ? clamp(value, -1, 1) : 0
}

/** G.711: a sign, three bits of exponent and four of mantissa, with every other bit inverted. */
function expandALaw(byte: number): number {
  const bits = byte ^ 0x55
  const exponent = (bits >> 4) & 7
  const mantissa = ((bits & 0x0f) << 4) + 8
  const magnitude = exponent === 0 ? mantissa : (mantissa + 0x100) << (exponent - 1)
  return bits & 0x80 ? magnitude : -magnitude
}
