import type { Hit } from '../../common/api/search.ts'
import { boundariesOf, partsOf } from '../../common/hits.ts'
import { legible } from '../app/jamo.ts'
import { centredText, rule, type Painter } from '../editor/lanes/canvas.ts'
import { xOf } from '../editor/view.ts'
import { font, theme } from '../widgets/theme.ts'
import type { CellPicture } from './cell-pictures.ts'
import { windowOf } from './sheet-geometry.ts'

const LABELS_PX = 20

/** The spectrogram, with the phones below it. The boundaries that the hit is about run through both. */
export function cellPainter(hit: Hit, picture: CellPicture | undefined): Painter {
  return (context, size) => {
    const axis = { ...windowOf(hit), widthPx: size.widthPx }
    const x = (sample: number) => xOf(axis, sample)
    const top = size.heightPx - LABELS_PX
    if (picture) context.drawImage(picture.image, 0, 0, x(axis.startSample + picture.sampleCount), top)
    context.fillStyle = theme('selected')
    context.fillRect(x(hit.startSample), top, x(hit.endSample) - x(hit.startSample), LABELS_PX)

    const { own } = partsOf(hit)
    for (const phone of hit.phones) {
      const isOwn = own.includes(phone)
      for (const sample of [phone.startSample, phone.endSample])
        rule(context, x(sample), isOwn ? 0 : top, size.heightPx, theme('boundary'))
      context.font = font(12, isOwn ? 650 : 400)
      context.fillStyle = theme(isOwn ? 'ink' : 'muted')
      centredText(
        context,
        legible(phone.label),
        x(phone.startSample),
        x(phone.endSample),
        top + LABELS_PX / 2,
        size,
      )
    }
    for (const sample of boundariesOf(hit))
      rule(context, x(sample), 0, size.heightPx, theme(hit.isConfirmed ? 'good' : 'cursor'), 2)
  }
}
