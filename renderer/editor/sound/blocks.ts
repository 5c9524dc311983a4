// A recording is fetched and analysed in blocks, so an hour of it opens as fast as a sentence.
import type { Span } from '../../../common/annotation.ts'

/** A longer view shows only the speech's outline and the labels. */
export const LONGEST_DETAIL_SECONDS = 33

export interface Block extends Span {
  key: string
}

export interface Extent {
  sampleRate: number
  sampleCount: number
}

/** A power of two, so that no tile of the spectrogram straddles two blocks. */
export const blockLength = (sampleRate: number): number =>
  2 ** Math.floor(Math.log2(LONGEST_DETAIL_SECONDS * sampleRate))

export function blocksOver({ startSample, endSample }: Span, { sampleRate, sampleCount }: Extent): Block[] {
  const length = blockLength(sampleRate)
  const blocks = []
  const end = Math.min(sampleCount, Math.max(endSample, startSample + 1))
  for (let start = Math.max(0, Math.floor(startSample / length)) * length; start < end; start += length)
    blocks.push({ key: String(start), startSample: start, endSample: Math.min(sampleCount, start + length) })
  return blocks
}

export function widened({ startSample, endSample }: Span, bySamples: number, sampleCount: number): Span {
  return {
    startSample: Math.max(0, Math.floor(startSample - bySamples)),
    endSample: Math.min(sampleCount, Math.ceil(endSample + bySamples)),
  }
}
