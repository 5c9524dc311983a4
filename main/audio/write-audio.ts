import { WAV_HEADER_BYTES, wavHeader } from '../../common/wav.ts'
import type { Audio } from './types.ts'
import { toInt16 } from './pcm-samples.ts'

export { wavHeader }

const SAMPLE_BYTES = 2

/** Headerless 16-bit little-endian. What was decoded from 16 bits comes back bit for bit. */
export function encodePcm16(samples: Float32Array): Uint8Array {
  const bytes = new Uint8Array(samples.length * SAMPLE_BYTES)
  interleave([samples], new DataView(bytes.buffer))
  return bytes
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
  const frameBytes = channels.length * SAMPLE_BYTES
  for (const [index, channel] of channels.entries()) {
    for (let i = 0, offset = index * SAMPLE_BYTES; i < channel.length; i++, offset += frameBytes) {
      view.setInt16(offset, toInt16(channel[i]!), true)
    }
  }
}
