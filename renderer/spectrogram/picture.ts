import { computed } from 'vue'
import type { Spectrogram } from '../../common/spectrogram.ts'
import { isDark } from '../widgets/theme.ts'
import { computeInWorker } from './compute.ts'
import { analysis, SLIDERS, topHzOf } from './settings.ts'

const LEVELS = 256

/** An opaque pixel for each level, from the paper's colour to full ink. */
export const greys = computed(() =>
  Uint32Array.from({ length: LEVELS }, (_, level) => {
    const ink = (level / (LEVELS - 1)) ** SLIDERS.contrast.setting.value
    return 0xff000000 | (Math.round(255 * (isDark.value ? ink : 1 - ink)) * 0x010101)
  }),
)

/** A pixel for each bin, with 0 Hz at the bottom. `fullDb` gets full ink. */
export function shade({ db, bins }: Spectrogram, fullDb: number): OffscreenCanvas {
  const [palette, rangeDb, columns] = [greys.value, SLIDERS.rangeDb.setting.value, db.length / bins]
  const [floorDb, levelsPerDb] = [fullDb - rangeDb, LEVELS / rangeDb]
  const image = new ImageData(columns, bins)
  const pixels = new Uint32Array(image.data.buffer)
  for (let column = 0; column < columns; column++) {
    for (let bin = 0; bin < bins; bin++) {
      const level = (db[column * bins + bin]! - floorDb) * levelsPerDb
      pixels[(bins - 1 - bin) * columns + column] = palette[level > 0 ? Math.min(LEVELS - 1, level | 0) : 0]!
    }
  }
  const picture = new OffscreenCanvas(columns, bins)
  picture.getContext('2d')!.putImageData(image, 0, 0)
  return picture
}

/** The rows from the top frequency down to 0 Hz. A row's centre is its bin's frequency. */
export function rowsShown({ bins, binHz }: Spectrogram, sampleRate: number): { top: number; rows: number } {
  const rows = topHzOf(sampleRate) / binHz
  return { top: bins - 0.5 - rows, rows }
}

/** All of `samples`, in the user's settings, ready to be stretched over a box. */
export async function spectrogramPicture(
  samples: Float32Array,
  sampleRate: number,
  columns: number,
): Promise<OffscreenCanvas> {
  const stretch = { startSample: 0, endSample: samples.length, columns: Math.max(1, Math.round(columns)) }
  const [spectrogram] = await computeInWorker([[samples, sampleRate, stretch, analysis.value]])
  return shade(spectrogram!, spectrogram!.loudestDb)
}
