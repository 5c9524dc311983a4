import { greys, rowsShown, shade } from '../../spectrogram/picture.ts'
import { SLIDERS } from '../../spectrogram/settings.ts'
import type { Sound } from '../sound/sound.ts'
import type { ComputedTile } from '../sound/spectra.ts'
import { sampleAt, xOf, type Axis } from '../view.ts'
import type { Painter } from './canvas.ts'

const pictures = new WeakMap<ComputedTile, { look: unknown[]; picture: OffscreenCanvas }>()

function pictureOf(tile: ComputedTile, fullDb: number): OffscreenCanvas {
  const look = [greys.value, SLIDERS.rangeDb.setting.value, fullDb]
  if (!pictures.get(tile)?.look.every((value, at) => value === look[at]))
    pictures.set(tile, { look, picture: shade(tile.spectrogram, fullDb) })
  return pictures.get(tile)!.picture
}

export function spectrogramPainter({ spectra, sampleRate }: Sound, axis: Axis): Painter {
  return (context, { widthPx, heightPx }) => {
    // Tiles meet on whole device pixels, or their seams would show.
    const scale = context.getTransform().a
    const edgeOf = (sample: number) =>
      Math.round(Math.min(Math.max(xOf(axis, sample), 0), widthPx) * scale) / scale
    for (const tile of spectra.tilesFor(axis)) {
      const [left, right] = [edgeOf(tile.startSample), edgeOf(tile.endSample)]
      const columnAt = (x: number) => 1 + (sampleAt(axis, x) - tile.startSample) / tile.stepSamples
      const { top, rows } = rowsShown(tile.spectrogram, sampleRate)
      const [first, columns] = [columnAt(left), columnAt(right) - columnAt(left)]
      if (right > left)
        context.drawImage(
          pictureOf(tile, spectra.fullDb),
          first,
          top,
          columns,
          rows,
          left,
          0,
          right - left,
          heightPx,
        )
    }
  }
}
