import { indexAt, isBlank, PHONE_TIER, spanOf } from '../../../common/annotation.ts'
import { joinSample, levelOf } from '../../../common/joins.ts'
import { isPause } from '../../../common/phone-set.ts'
import { legible } from '../../app/jamo.ts'
import { font, levelColour, theme } from '../../widgets/theme.ts'
import type { Sight } from '../scene.ts'
import { xOf, type Axis } from '../view.ts'
import { centredText, rule, type Painter } from './canvas.ts'

const BLANK_HINT = 'Empty. To add a label, click here, select a stretch of the signal and press Enter.'
const BADGE_PX = 17
/** Closer lines would fill a tier solid. */
const LEAST_RULE_GAP_PX = 3
const PAUSE_LENGTH_ROOM_PX = 112

/** The indices of the items in view, with the one that reaches into it. */
export function* inView(items: readonly { sample: number }[], axis: Axis): Generator<number> {
  const last = indexAt(items, axis.endSample)
  for (let index = Math.max(0, indexAt(items, axis.startSample)); index <= last; index++) yield index
}

export function tierPainter({ scene, axis, selection }: Sight, tier: number): Painter {
  return (context, size) => {
    const { kind, items } = scene.tiers[tier]!
    const selected = 'tier' in selection && selection.tier === tier ? selection : undefined
    context.font = tier === PHONE_TIER ? font(15, 550) : font(14)
    let ruledX = -Infinity
    for (const index of inView(items, axis)) {
      const { by } = items[index]!
      const label = legible(items[index]!.label)
      const { startSample, endSample } = spanOf(scene.tiers[tier]!, index, scene.sampleCount)
      const [left, right] = [xOf(axis, startSample), xOf(axis, endSample)]
      const isSilent = kind === 'interval' && isPause(label)
      const isSelected = selected?.kind === 'interval' && selected.index === index
      if (isSelected || isSilent) {
        context.fillStyle = theme(isSelected ? 'selected' : 'panel')
        context.fillRect(left, 0, right - left, size.heightPx)
      }
      context.fillStyle = theme(isSilent ? 'muted' : 'ink')
      if (kind === 'point') context.fillText(label, left + 4, size.heightPx / 2 + 1)
      else centredText(context, label, left, right, size.heightPx / 2 + 1, size)
      if ((index === 0 && kind === 'interval') || (left - ruledX < LEAST_RULE_GAP_PX && !by)) continue
      ruledX = left

      rule(context, left, 0, size.heightPx, theme(by ? 'hand' : 'boundary'), by ? 2 : 1)
    }
    if (items.length === 1 && isBlank(scene.tiers[tier]!)) {
      Object.assign(context, { font: font(12), fillStyle: theme('muted') })
      centredText(context, BLANK_HINT, 0, size.widthPx, size.heightPx / 2 + 1, size)
    }
    const boundary = selected?.kind === 'boundary' && items[selected.index]
    if (boundary) rule(context, xOf(axis, boundary.sample), 0, size.heightPx, theme('cursor'), 3)
  }
}

export function breakPainter({ scene, axis, selection }: Sight): Painter {
  return (context, { widthPx, heightPx }) => {
    const middle = heightPx / 2
    scene.joins.forEach((join, position) => {
      const [left, right] = [xOf(axis, join.sample), xOf(axis, join.endSample)]
      if (right < -BADGE_PX || left > widthPx + BADGE_PX) return
      const level = levelOf(join, scene.thresholdsMs)
      const isSelected = selection.kind === 'join' && selection.position === position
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

export function diphonePainter({ scene: { midPoints }, axis, selection }: Sight): Painter {
  return (context, size) => {
    context.font = font(12)
    let ruledX = -Infinity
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
      const isSelected = selection.kind === 'mark' && selection.position === position
      if (x - ruledX < LEAST_RULE_GAP_PX && !point.isPlaced && !isSelected) continue
      ruledX = x
      rule(
        context,
        x,
        0,
        size.heightPx,
        theme(isSelected ? 'cursor' : point.isPlaced ? 'hand' : 'lx'),
        isSelected || point.isPlaced ? 2 : 1,
      )
      context.fill(new Path2D(`M${Math.round(x - 0.5) - 3.5} 0h8l-4 5z`))
    }
  }
}
