// The spectrogram is computed in tiles at power-of-two steps, so scrolling and zooming reuse most of it.
import type { Span } from '../../common/annotation.ts'

export const TILE_COLUMNS = 256
/** Spectra closer than this share of the window add nothing. */
const LEAST_STEP_SHARE = 1 / 20

export interface Tile extends Span {
  stepSamples: number
}

/** The step that gives about a column a pixel. */
export function stepFor(samplesPerPx: number, windowSamples: number): number {
  return 2 ** Math.max(0, Math.round(Math.log2(Math.max(samplesPerPx, windowSamples * LEAST_STEP_SHARE))))
}

export function tilesOver({ startSample, endSample }: Span, stepSamples: number): Tile[] {
  const length = TILE_COLUMNS * stepSamples
  const tiles = []
  for (let start = Math.floor(startSample / length) * length; start < endSample; start += length)
    tiles.push({ startSample: start, endSample: start + length, stepSamples })
  return tiles
}
