/** How a file without a header is read, beyond being one channel of 16 bits. */
export interface RawFormat {
  sampleRate: number
  littleEndian: boolean
}

/** All that it takes to read a file's samples. */
export interface AudioFile {
  path: string
  /** Only for a file without a header. */
  raw?: RawFormat | null
}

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
