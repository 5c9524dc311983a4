import type { AudioInfo } from './types.ts'

/** An open file whose header has been read and checked. */
export interface Recording {
  info: AudioInfo
  isCompressed: boolean
  /** Fills arrays of one length, one for each channel, from this sample on. */
  readInto(channels: Float32Array[], startSample: number): Promise<void>
}
