// What is drawn over the signals: the ruler, the phone boundaries and the selection.
import { phoneItems, type Span } from '../../../common/annotation.ts'
import { font, theme } from '../../widgets/theme.ts'
import type { Sight } from '../scene.ts'
import { rulerTicks, xOf, type Axis } from '../view.ts'
import { rule, type Painter } from './canvas.ts'
import { inView, pxPerPhone } from './in-view.ts'

const TICK_GAP_PX = 72
/** Closer than this on average, boundary lines would hide the signal. */
const LEAST_BOUNDARY_GAP_PX = 10

export function rulerPainter(axis: Axis, sampleRate: number): Painter {
  return (context, { heightPx }) => {
    context.font = font(11)
    for (const { seconds, text } of rulerTicks(axis, sampleRate, TICK_GAP_PX)) {
      const x = xOf(axis, seconds * sampleRate)
      rule(context, x, heightPx - 8, heightPx, theme('line-strong'))
      context.fillStyle = theme('muted')
      context.fillText(text, x + 4, heightPx / 2)
    }
  }
}

export function guidePainter(sight: Sight, span: Span): Painter {
  const { scene, axis, selection } = sight
  return (context, { heightPx }) => {
    const items = phoneItems(scene)
    for (const index of pxPerPhone(sight) >= LEAST_BOUNDARY_GAP_PX ? inView(items, axis) : []) {
      const { sample, by } = items[index]!
      if (index > 0)
        rule(context, xOf(axis, sample), 0, heightPx, by ? `${theme('hand')}c0` : `${theme('boundary')}70`)
    }

    const [left, right] = [xOf(axis, span.startSample), xOf(axis, span.endSample)]
    context.fillStyle = theme('selection')
    context.fillRect(left, 0, right - left, heightPx)
    if (selection.kind === 'range' || left === right)
      for (const x of [left, right]) rule(context, x, 0, heightPx, theme('cursor'))
  }
}
