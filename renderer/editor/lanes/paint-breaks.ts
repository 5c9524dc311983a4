import { joinSample, joinsOf, levelOf } from '../../../common/joins.ts'
import { font, levelColour, theme } from '../../widgets/theme.ts'
import type { Sight } from '../scene.ts'
import { xOf } from '../view.ts'
import { rule, zoomHint, type Painter } from './canvas.ts'
import { LEAST_RULE_GAP_PX, pxPerPhone } from './in-view.ts'

const BADGE_PX = 17
const PAUSE_LENGTH_ROOM_PX = 112

export function breakPainter(sight: Sight): Painter {
  const { scene, axis, selection } = sight
  if (pxPerPhone(sight) < LEAST_RULE_GAP_PX) return zoomHint
  return (context, { widthPx, heightPx }) => {
    const middle = heightPx / 2
    joinsOf(scene, axis).forEach((join) => {
      const [left, right] = [xOf(axis, join.sample), xOf(axis, join.endSample)]
      if (right < -BADGE_PX || left > widthPx + BADGE_PX) return
      const level = levelOf(join, scene.thresholdsMs)
      const isSelected = selection.kind === 'join' && selection.index === join.phone.firstIndex
      if (level === 0 && join.handLevel === undefined && !isSelected) {
        return rule(context, left, middle - 2, middle + 2, theme('line-strong'))
      }
      const colour = join.handLevel === undefined ? levelColour(level) : theme('hand')
      context.fillStyle = `${colour}26`
      context.fillRect(left, 0, right - left, heightPx)

      const [from, to] = [Math.max(left, 0), Math.min(right, widthPx)]
      const x = from < to ? (from + to) / 2 : xOf(axis, joinSample(join))
      const isPlain = level <= 1 && join.handLevel === undefined
      context.beginPath()
      context.roundRect(
        Math.round(x - BADGE_PX / 2),
        Math.round(middle - BADGE_PX / 2),
        BADGE_PX,
        BADGE_PX,
        4,
      )
      context.fillStyle = isPlain ? theme('hover') : colour
      context.fill()
      context.strokeStyle = theme('cursor')
      context.lineWidth = 2
      if (isSelected) context.stroke()

      Object.assign(context, {
        font: font(12, 650),
        textAlign: 'center',
        fillStyle: theme(isPlain ? 'muted' : 'paper'),
      })
      context.fillText(String(level), x, middle + 1)
      if (to - from < PAUSE_LENGTH_ROOM_PX || join.isLast) return
      Object.assign(context, { font: font(11), textAlign: 'left', fillStyle: theme('muted') })
      context.fillText(`${Math.round(join.pauseMs)} ms`, x + BADGE_PX / 2 + 4, middle + 1)
    })
  }
}
