import { midPointsOf } from '../../../common/mid-points.ts'
import { legible } from '../../app/jamo.ts'
import { font, theme } from '../../widgets/theme.ts'
import type { Sight } from '../scene.ts'
import { xOf } from '../view.ts'
import { centredText, rule, zoomHint, type Painter } from './canvas.ts'
import { inView, LEAST_RULE_GAP_PX, pxPerPhone } from './in-view.ts'

export function diphonePainter(sight: Sight): Painter {
  const { scene, axis, selection } = sight
  if (pxPerPhone(sight) < LEAST_RULE_GAP_PX) return zoomHint
  return (context, size) => {
    context.font = font(12)
    const midPoints = midPointsOf(scene, scene.phoneSet, axis)
    for (const position of inView(midPoints, axis)) {
      const [point, next] = [midPoints[position]!, midPoints[position + 1]]
      const x = xOf(axis, point.sample)
      if (next && next.segment !== point.segment) {
        context.fillStyle = theme('muted')
        centredText(
          context,
          legible(`${point.segment.symbol}-${next.segment.symbol}`),
          x,
          xOf(axis, next.sample),
          size.heightPx / 2 + 2,
          size,
        )
      }
      const isSelected =
        selection.kind === 'mark' && selection.index === point.index && selection.mark === point.mark

      rule(
        context,
        x,
        0,
        size.heightPx,
        theme(isSelected ? 'cursor' : point.isPlaced ? 'hand' : 'lx'),
        isSelected || point.isPlaced ? 2 : 1,
      )
      // A small arrowhead.
      for (const row of [0, 1, 2]) context.fillRect(Math.round(x - 0.5) - 3 + row, row, 7 - 2 * row, 1)
    }
  }
}
