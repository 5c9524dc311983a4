import { WAV_HEADER_BYTES, wavHeader } from '../../common/wav.ts'
import { endianness } from 'node:os'
import type { Audio } from './types.ts'
import { int16sOf, toInt16 } from './pcm-samples.ts'

export { wavHeader }

const SAMPLE_BYTES = 2

/** Headerless 16-bit little-endian. What was decoded from 16 bits comes back bit for bit. */
export function encodePcm16(samples: Float32Array): Uint8Array {
  const bytes = Buffer.from(int16sOf(samples).buffer)
  return new Uint8Array((endianness() === 'LE' ? bytes : bytes.swap16()).buffer)
}

/** 16-bit PCM. */
export function encodeWav({ sampleRate, channels }: Audio): Uint8Array {
  const sampleCount = channels[0]?.length
  if (sampleCount === undefined || channels.some((channel) => channel.length !== sampleCount)) {
    throw new RangeError('A WAV file needs one or more channels of the same length')
  }
  const bytes = new Uint8Array(WAV_HEADER_BYTES + sampleCount * channels.length * SAMPLE_BYTES)
  bytes.set(wavHeader(sampleRate, channels.length, sampleCount))
  interleave(channels, new DataView(bytes.buffer, WAV_HEADER_BYTES))
  return bytes
}

function interleave(channels: Float32Array[], view: DataView): void {
  channels.forEach((channel, index) =>
    place(channel, view, index * SAMPLE_BYTES, channels.length * SAMPLE_BYTES),
  )
}

function place(channel: Float32Array, view: DataView, firstByte: number, frameBytes: number): void {
  for (let i = 0; i < channel.length; i++)
    view.setInt16(firstByte + i * frameBytes, toInt16(channel[i]!), true)
}
