import type { Span } from '../../common/annotation.ts'
import type { PitchRange } from '../signal/pitch.ts'

/** Speech, with or without Lx, that can be read a stretch at a time. */
export interface Sound {
  sampleRate: number
  sampleCount: number
  /** The speaker's, where it is known. */
  pitchRange?: PitchRange
  /** The speech, followed by as much Lx where there is one. The span lies inside the sound. */
  read(span: Span): Promise<Float32Array[]>
}

export function soundInMemory(channels: Float32Array[], sampleRate: number): Sound {
  return {
    sampleRate,
    sampleCount: channels[0]!.length,
    read: async ({ startSample, endSample }) =>
      channels.map((samples) => samples.subarray(startSample, endSample)),
  }
}
