export interface AudioInfo {
  sampleRate: number
  channelCount: number
  /** Samples in each channel. */
  sampleCount: number
  /** Faults that were read around, such as a wrong size in the header. */
  notes: string[]
}

/** Samples from -1 to 1, at the file's own rate. */
export interface Audio {
  sampleRate: number
  channels: Float32Array[]
}
