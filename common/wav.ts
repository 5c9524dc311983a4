import { clamp } from './numbers.ts'

export const WAV_HEADER_BYTES = 44
const INT24_FULL_SCALE = 2 ** 23

/** Integer PCM with the plain 44-byte header, which every tool reads. */
export function wavHeader(
  sampleRate: number,
  channelCount: number,
  sampleCount: number,
  sampleBytes = 2,
): Uint8Array {
  const frameBytes = channelCount * sampleBytes
  const dataBytes = sampleCount * frameBytes
  const header = new Uint8Array(WAV_HEADER_BYTES)
  const view = new DataView(header.buffer)
  const write = (text: string, offset: number) => header.set(new TextEncoder().encode(text), offset)
  write('RIFF', 0)
  view.setUint32(4, WAV_HEADER_BYTES - 8 + dataBytes + (dataBytes % 2), true)
  write('WAVEfmt ', 8)
  view.setUint32(16, 16, true) // Size of the fmt chunk
  view.setUint16(20, 1, true) // Integer PCM
  view.setUint16(22, channelCount, true)
  view.setUint32(24, sampleRate, true)
  view.setUint32(28, sampleRate * frameBytes, true)
  view.setUint16(32, frameBytes, true)
  view.setUint16(34, sampleBytes * 8, true)
  write('data', 36)
  view.setUint32(40, dataBytes, true)
  return header
}

/** As many bits as an audio interface gives. */
export function encodeWav24(channels: Float32Array[], sampleRate: number): Uint8Array<ArrayBuffer> {
  const sampleCount = channels[0]!.length
  const dataBytes = 3 * channels.length * sampleCount
  // A chunk is padded to an even length.
  const bytes = new Uint8Array(WAV_HEADER_BYTES + dataBytes + (dataBytes % 2))
  bytes.set(wavHeader(sampleRate, channels.length, sampleCount, 3))
  let offset = WAV_HEADER_BYTES
  for (let at = 0; at < sampleCount; at++) {
    for (const channel of channels) {
      const value = clamp(
        Math.round(channel[at]! * INT24_FULL_SCALE),
        -INT24_FULL_SCALE,
        INT24_FULL_SCALE - 1,
      )
      for (let shift = 0; shift < 24; shift += 8) bytes[offset++] = value >> shift
    }
  }
  return bytes
}
