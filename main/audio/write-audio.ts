import type { Audio } from './types.ts'
import { toInt16 } from './pcm-samples.ts'

const SAMPLE_BYTES = 2
const WAV_HEADER_BYTES = 44

/** Headerless 16-bit little-endian. What was decoded from 16 bits comes back bit for bit. */
export function encodePcm16(samples: Float32Array): Uint8Array {
  const bytes = new Uint8Array(samples.length * SAMPLE_BYTES)
  interleave([samples], new DataView(bytes.buffer))
  return bytes
}

/** 16-bit PCM with the plain 44-byte header, which every tool reads. */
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

export function wavHeader(sampleRate: number, channelCount: number, sampleCount: number): Uint8Array {
  const frameBytes = channelCount * SAMPLE_BYTES
  const dataBytes = sampleCount * frameBytes
  const header = Buffer.alloc(WAV_HEADER_BYTES)
  header.write('RIFF', 0)
  header.writeUInt32LE(WAV_HEADER_BYTES - 8 + dataBytes, 4)
  header.write('WAVEfmt ', 8)
  header.writeUInt32LE(16, 16) // Size of the fmt chunk
  header.writeUInt16LE(1, 20) // Integer PCM
  header.writeUInt16LE(channelCount, 22)
  header.writeUInt32LE(sampleRate, 24)
  header.writeUInt32LE(sampleRate * frameBytes, 28)
  header.writeUInt16LE(frameBytes, 32)
  header.writeUInt16LE(SAMPLE_BYTES * 8, 34)
  header.write('data', 36)
  header.writeUInt32LE(dataBytes, 40)
  return header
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
