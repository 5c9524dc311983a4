import { clamp } from '../../../common/numbers.ts'
import { computeSpectrogram, WIDE_BAND } from '../../../common/spectrogram.ts'
import { msToSamples } from '../../../common/time.ts'
import { lengthOf, type Axis } from '../view.ts'
import type { Painter } from './canvas.ts'

const DYNAMIC_RANGE_DB = 70
/** Above 1, it keeps the room's noise pale and the formants dark. */
const CONTRAST = 1.7
/** Closer spectra than this add nothing to a 5 ms window. */
const LEAST_STEP_MS = 0.25
const SURVEY_COLUMNS = 400

export const topHzOf = (sampleRate: number): number => Math.min(WIDE_BAND.maxHz, sampleRate / 2)

/** Black is the loudest of the whole recording, so a silence does not darken when zoomed into. */
export function loudestDb(speech: Float32Array, sampleRate: number): number {
  const { db } = computeSpectrogram(
    speech,
    sampleRate,
    { startSample: 0, endSample: speech.length, columns: SURVEY_COLUMNS },
    WIDE_BAND,
  )
  return db.reduce((loudest, value) => Math.max(loudest, value), -Infinity)
}

const GREYS = Uint32Array.from({ length: 256 }, (_, level) => {
  const grey = Math.round(255 * (1 - (level / 255) ** CONTRAST))
  return 0xff000000 | (grey * 0x010101)
})

export function spectrogramPainter(
  speech: Float32Array,
  sampleRate: number,
  axis: Axis,
  blackDb: number,
): Painter {
  return (context, { widthPx, heightPx }) => {
    const columns = clamp(
      Math.round(lengthOf(axis) / msToSamples(LEAST_STEP_MS, sampleRate)),
      2,
      Math.ceil(widthPx),
    )
    const { db, bins, binHz } = computeSpectrogram(speech, sampleRate, { ...axis, columns }, WIDE_BAND)
    const image = new ImageData(columns, bins)
    const pixels = new Uint32Array(image.data.buffer)
    for (let column = 0; column < columns; column++) {
      for (let bin = 0; bin < bins; bin++) {
        const level = 255 * (1 + (db[column * bins + bin]! - blackDb) / DYNAMIC_RANGE_DB)
        pixels[(bins - 1 - bin) * columns + column] = GREYS[clamp(Math.round(level), 0, 255)]!
      }
    }
    const picture = new OffscreenCanvas(columns, bins)
    picture.getContext('2d')!.putImageData(image, 0, 0)
    // A row's centre is its bin's frequency, so 0 Hz lies half a row up from the bottom.
    const rows = topHzOf(sampleRate) / binHz
    context.drawImage(picture, 0, bins - 0.5 - rows, columns, rows, 0, 0, widthPx, heightPx)
  }
}
