import type { ByteSource } from './byte-source.ts'
import { checkFormat, checkLength } from './limits.ts'
import { decodeFrames, type SampleFormat } from './pcm-samples.ts'
import type { Recording } from './recording.ts'

/** Read at a time, so that a long file is never in memory as both bytes and samples. */
const BLOCK_BYTES = 4 * 1024 * 1024

/** Where the samples lie in a file. The file holds all of `dataBytes`. */
export interface SampleData {
  dataOffset: number
  dataBytes: number
  notes: string[]
}

export interface PcmLayout extends SampleData {
  sampleRate: number
  channelCount: number
  sampleFormat: SampleFormat
}

/** Interleaved samples of one size, as every container but FLAC holds them. */
export function pcmRecording(source: ByteSource, layout: PcmLayout): Recording {
  const { sampleRate, channelCount, sampleFormat, notes } = layout
  checkFormat(sampleRate, channelCount)
  const frameBytes = channelCount * sampleFormat.bytesPerSample
  const sampleCount = Math.floor(layout.dataBytes / frameBytes)
  checkLength(sampleCount, sampleRate)
  return {
    info: { sampleRate, channelCount, sampleCount, notes },
    async readInto(channels, startSample) {
      const wanted = channels[0]!.length
      const blockSamples = Math.floor(BLOCK_BYTES / frameBytes)
      for (let done = 0; done < wanted; done += blockSamples) {
        const offset = layout.dataOffset + (startSample + done) * frameBytes
        const bytes = await source.read(offset, Math.min(blockSamples, wanted - done) * frameBytes)
        decodeFrames(bytes, sampleFormat, channels, done)
      }
    },
  }
}

export const wrongSizeNote = (declaredBytes: number, presentBytes: number): string =>
  `The header gives ${declaredBytes} bytes of samples, but the file has ${presentBytes}. Those were read.`
