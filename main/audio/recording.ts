import type { AudioInfo } from './types.ts'

/** An open file whose header has been read and checked. */
export interface Recording {
  info: AudioInfo
  /**
   * Fills arrays of one length, one for each channel, from this sample on. With `checksRest`, a
   * compressed file is decoded to its end, since damage to one does not show in its header.
   */
  readInto(channels: Float32Array[], startSample: number, checksRest?: boolean): Promise<void>
}
