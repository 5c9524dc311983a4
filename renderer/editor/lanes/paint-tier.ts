import { isBlank, PHONE_TIER, spanOf, type Item } from '../../../common/annotation.ts'
import { isKnownLabel, isPause } from '../../../common/phone-set.ts'
import { t } from '../../app/i18n.ts'
import { legible } from '../../app/jamo.ts'
import { font, theme } from '../../widgets/theme.ts'
import { CIRCLE, circleSamples } from '../gestures/hit-test.ts'
import { SHOWN } from '../layout.ts'
import type { Sight } from '../scene.ts'
import { xOf, type Axis } from '../view.ts'
import { centredText, dashedRule, hint, rule, type Painter, type Size } from './canvas.ts'
import { inView, LEAST_RULE_GAP_PX } from './in-view.ts'

/** Where the machine had put a boundary, tied to where it is now. */
function paintOrigin(context: CanvasRenderingContext2D, axis: Axis, item: Item, heightPx: number): void {
  if (item.machineSample === undefined || item.machineSample === item.sample || !SHOWN.machine.value) return
  const [from, to] = [xOf(axis, item.machineSample), xOf(axis, item.sample)]
  dashedRule(context, from, heightPx, theme('machine'))
  context.fillRect(from, heightPx - 3, to - from, 2)
}

/** A banned phone is struck through, from corner to corner. */
function paintBan(context: CanvasRenderingContext2D, left: number, right: number, heightPx: number): void {
  Object.assign(context, { strokeStyle: theme('bad'), lineWidth: 1.5 })
  context.beginPath()
  context.moveTo(left, heightPx)
  context.lineTo(right, 0)
  context.stroke()
}

/** A point's label stands to its right, up to the next point. */
function paintPointLabel(
  context: CanvasRenderingContext2D,
  label: string,
  x: number,
  nextX: number,
  size: Size,
): void {
  const right = Math.min(nextX, x + context.measureText(label).width + 8)
  centredText(context, label, x + 1, right, size.heightPx / 2 + 1, size)
}

export function tierPainter(sight: Sight, tier: number): Painter {
  const { scene, axis, selection } = sight
  return (context, size) => {
    const { kind, items } = scene.tiers[tier]!
    const { heightPx } = size
    const selected = 'tier' in selection && selection.tier === tier ? selection : undefined
    const indices = [...inView(items, axis)]
    context.font = tier === PHONE_TIER ? font(15, 550) : font(14)

    for (const index of indices) {
      const { label, isBanned } = items[index]!
      const { startSample, endSample } = spanOf(scene.tiers[tier]!, index, scene.sampleCount)
      const [left, right] = [xOf(axis, startSample), xOf(axis, endSample)]
      const isSilent = kind === 'interval' && isPause(label)
      const isUnknown = tier === PHONE_TIER && !isKnownLabel(scene.phoneSet, label)
      const isSelected = selected?.kind === 'interval' && selected.index === index
      if (isSelected || isSilent || isUnknown) {
        context.fillStyle = theme(isSelected ? 'selected' : isSilent ? 'panel' : 'bad-soft')
        context.fillRect(left, 0, right - left, heightPx)
      }
      if (isBanned && !isSilent) paintBan(context, left, right, heightPx)
      context.fillStyle = theme(isSilent ? 'muted' : isUnknown ? 'bad' : 'ink')
      if (isUnknown) context.fillRect(left, 0, right - left, 3)
      if (kind === 'interval') centredText(context, legible(label), left, right, heightPx / 2 + 1, size)
      else
        paintPointLabel(context, legible(label), left, xOf(axis, items[index + 1]?.sample ?? Infinity), size)
    }

    let ruledX = -Infinity
    for (const index of indices) {
      const item = items[index]!
      const x = xOf(axis, item.sample)
      if ((index === 0 && kind === 'interval') || (x - ruledX < LEAST_RULE_GAP_PX && !item.by)) continue
      ruledX = x
      paintOrigin(context, axis, item, heightPx)
      rule(context, x, 0, heightPx, theme(item.by ? 'hand' : 'boundary'), item.by ? 2 : 1)
    }
    // A boundary that was moved out of the view still shows where it came from.
    const beyond = items[(indices.at(-1) ?? -1) + 1]
    if (beyond) paintOrigin(context, axis, beyond, heightPx)

    if (items.length <= 1 && isBlank(scene.tiers[tier]!))
      hint(
        context,
        t('Empty. To add a label, click here, select a stretch of the signal and press Enter.'),
        size,
        CIRCLE.yPx + CIRCLE.radiusPx,
      )
    const boundary = selected?.kind === 'boundary' && items[selected.index]
    if (boundary) rule(context, xOf(axis, boundary.sample), 0, heightPx, theme('cursor'), 3)

    Object.assign(context, { strokeStyle: theme('boundary'), fillStyle: theme('paper'), lineWidth: 1.2 })
    for (const sample of circleSamples(sight, tier)) {
      context.beginPath()
      context.arc(xOf(axis, sample), CIRCLE.yPx, CIRCLE.radiusPx, 0, 2 * Math.PI)
      context.fill()
      context.stroke()
    }
  }
}
