// The lanes under the speech: its joins, units, words and recordings.
import type { Span } from '../../../common/annotation.ts'
import { legible } from '../../app/jamo.ts'
import { FITS } from '../../coverage/matches.ts'
import { centredText, rule, type Painter } from '../../editor/lanes/canvas.ts'
import { xOf, type Axis } from '../../editor/view.ts'
import { font, theme } from '../../widgets/theme.ts'
import { dotsOf } from './names.ts'
import { runsOf, type Placed } from './rules.ts'

export interface UnitSight {
  units: Placed[]
  axis: Axis
  index: number | undefined
  joinThreshold: number
}

const NUMBER_PX = { width: 17, height: 14 }
const DOT_STEP_PX = 5
const PIN_PX = 9

const edgesOf = (axis: Axis, { startSample, endSample }: Span) =>
  [xOf(axis, startSample), xOf(axis, endSample)] as const

function inView({ units, axis }: UnitSight) {
  return units.flatMap((unit, at) => {
    const [left, right] = edgesOf(axis, unit)
    return right >= 0 && left <= axis.widthPx ? [{ unit, at, left, right }] : []
  })
}

/** Over the wave: the selected unit, and a line wherever two recordings meet. */
export function seamPainter(sight: UnitSight): Painter {
  return (context, { heightPx }) => {
    for (const { unit, at, left, right } of inView(sight)) {
      context.fillStyle = theme('selection')
      if (at === sight.index) context.fillRect(left, 0, right - left, heightPx)
      if (unit.join?.isNatural === false)
        rule(context, left, 0, heightPx, unit.join.isOverThreshold ? theme('bad') : `${theme('boundary')}60`)
    }
  }
}

/** A bar for each join's cost under the threshold's line. A natural join is a level dash. */
export function joinPainter(sight: UnitSight): Painter {
  const highest = Math.max(1, ...sight.units.map(({ join }) => join?.cost ?? 0))
  const top = sight.joinThreshold > 3 * highest ? highest : Math.max(highest, sight.joinThreshold)
  return (context, { widthPx, heightPx }) => {
    const yOf = (cost: number) => heightPx - (cost / top) * (heightPx - NUMBER_PX.height)
    context.fillStyle = `${theme('bad')}80`
    for (let x = 0; x < widthPx; x += 8) context.fillRect(x, Math.round(yOf(sight.joinThreshold)), 4, 1)

    const joins = inView(sight).flatMap(({ unit: { join }, at, left }) =>
      join ? [{ ...join, x: left, isSelected: at === sight.index || at - 1 === sight.index }] : [],
    )
    // Where there is no room for every number, the selected unit's and the costliest keep theirs.
    joins.sort((a, b) => Number(b.isSelected) - Number(a.isSelected) || b.cost - a.cost)
    const numbered: number[] = []
    for (const { cost, isNatural, isOverThreshold, isSelected, x } of joins) {
      if (isNatural) {
        rule(context, x, heightPx - 3, heightPx, theme('good'), 9)
        continue
      }
      const colour = theme(isOverThreshold ? 'bad' : isSelected ? 'ink' : 'boundary')
      rule(context, x, Math.min(yOf(cost), heightPx - 1), heightPx, colour, 5)
      if (numbered.some((other) => Math.abs(other - x) < NUMBER_PX.width)) continue
      numbered.push(x)
      const isStressed = isOverThreshold || isSelected
      Object.assign(context, {
        font: font(11, isStressed ? 650 : 400),
        fillStyle: isStressed ? colour : theme('muted'),
        textAlign: 'center',
      })
      context.fillText(cost.toFixed(1), x, yOf(cost) - NUMBER_PX.height / 2 + 1)
    }
  }
}

function paintDots(context: CanvasRenderingContext2D, count: number, centre: number, y: number): void {
  for (let dot = 0; dot < count; dot++) {
    context.beginPath()
    context.arc(centre + (dot - (count - 1) / 2) * DOT_STEP_PX, y, 1.7, 0, 2 * Math.PI)
    context.fill()
  }
}

function paintPin(context: CanvasRenderingContext2D, left: number): void {
  context.fillStyle = theme('hand')
  context.fill(new Path2D(`M${left} 0h${PIN_PX}l${-PIN_PX} ${PIN_PX}z`))
}

export function unitPainter(sight: UnitSight): Painter {
  return (context, size) => {
    const { widthPx, heightPx } = size
    context.fillStyle = theme('panel')
    context.fillRect(0, 0, widthPx, heightPx)
    for (const { unit, at, left, right } of inView(sight)) {
      const [{ colour }, dots] = [FITS[unit.match], dotsOf(unit.match)]
      context.fillStyle = theme(at === sight.index ? 'selected' : 'paper')
      context.fillRect(left, 0, right - left, heightPx)
      context.fillStyle = `${theme(colour)}24`
      if (dots > 0 && at !== sight.index) context.fillRect(left, 0, right - left, heightPx)
      context.fillStyle = theme(colour)
      if (right - left > dots * DOT_STEP_PX) paintDots(context, dots, (left + right) / 2, heightPx - 8)
      else if (dots > 0) context.fillRect(left, heightPx - 9, right - left, 3)
      if (unit.isPinned) paintPin(context, left)
      Object.assign(context, {
        font: font(14, at === sight.index ? 650 : 450),
        fillStyle: theme(unit.phone === unit.wantedPhone ? 'ink' : 'bad'),
      })
      centredText(context, legible(unit.phone), left, right, heightPx / 2 - 2, size)
      for (const x of [left, right]) rule(context, x, 0, heightPx, theme('line-strong'))
    }
  }
}

/** Names each run of units by its first. */
function runPainter(
  { units, axis }: UnitSight,
  begins: (unit: Placed) => boolean,
  nameOf: (unit: Placed, widthPx: number, context: CanvasRenderingContext2D) => string,
  look: { font: string; fillStyle: string },
): Painter {
  return (context, size) => {
    for (const [first, last] of runsOf(units, begins)) {
      const [left, right] = edgesOf(axis, { ...units[first]!, endSample: units[last]!.endSample })
      if (right < 0 || left > size.widthPx) continue
      for (const x of [left, right]) rule(context, x, 0, size.heightPx, theme('line-strong'))
      Object.assign(context, look)
      centredText(
        context,
        nameOf(units[first]!, right - left, context),
        left,
        right,
        size.heightPx / 2 + 1,
        size,
      )
    }
  }
}

export const wordPainter = (sight: UnitSight): Painter =>
  runPainter(
    sight,
    ({ word }) => word !== undefined,
    ({ word }) => legible(word!),
    {
      font: font(14),
      fillStyle: theme('ink'),
    },
  )

/** Stems mostly differ in the number that ends them, so that is what a narrow run shows. */
export const sourcePainter = (sight: UnitSight): Painter =>
  runPainter(
    sight,
    ({ join }) => !join?.isNatural,
    ({ stem }, widthPx, context) =>
      context.measureText(stem).width < widthPx - 4 ? stem : (/[1-9]\d*$/.exec(stem)?.[0] ?? stem),
    { font: font(11), fillStyle: theme('muted') },
  )
