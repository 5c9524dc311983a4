// The lanes of a copy: its pitch, phones and diphones.
import type { Span } from '../../common/annotation.ts'
import { legible } from '../app/jamo.ts'
import { centredText, rule, type Painter } from '../editor/lanes/canvas.ts'
import { xOf, type Axis } from '../editor/view.ts'
import { font, theme } from '../widgets/theme.ts'
import { COPY_RATE, type Comparison, type Side } from './copying.ts'

export const SIDE_COLOURS: Record<Side, string> = { recording: 'speech', copy: 'pitch' }
const ENTRY_COLOURS = { missing: 'bad', borrowed: 'hand' }
const LEAST_GRID_STEP_PX = 28
const POINT_PX = 2.5

export interface CopySight {
  shown: Comparison
  axis: Axis
  index: number | undefined
}

function inView<Item extends Span>(items: Item[], axis: Axis) {
  return items
    .map((item, at) => ({ item, at, left: xOf(axis, item.startSample), right: xOf(axis, item.endSample) }))
    .filter(({ left, right }) => right >= 0 && left <= axis.widthPx)
}

/** Over a wave: the selected diphone, and over the copy's, the holes that missing ones leave. */
export function markPainter({ shown, axis, index }: CopySight, side?: Side): Painter {
  return (context, { heightPx }) => {
    for (const { item, at, left, right } of inView(shown.diphones, axis)) {
      context.fillStyle = `${theme('bad')}28`
      if (side === 'copy' && item.entry === 'missing') context.fillRect(left, 0, right - left, heightPx)
      context.fillStyle = theme('selection')
      if (at === index) context.fillRect(left, 0, right - left, heightPx)
    }
  }
}

/** Both contours on a logarithmic scale, with a ring for each point of the `.pho`. */
export function pitchPainter(sight: CopySight): Painter {
  const { shown, axis } = sight
  const [[lowHz, highHz], stepSamples] = [shown.rangeHz, shown.pitchStep * COPY_RATE]
  return (context, size) => {
    markPainter(sight)(context, size)
    const yOf = (hz: number) => (size.heightPx * Math.log(highHz / hz)) / Math.log(highHz / lowHz)
    const stepHz = [10, 20, 50].find((step) => yOf(highHz - step) >= LEAST_GRID_STEP_PX) ?? 100
    context.font = font(11)
    for (let hz = stepHz * Math.ceil(lowHz / stepHz); hz < highHz; hz += stepHz) {
      context.fillStyle = theme('line')
      context.fillRect(0, Math.round(yOf(hz)), size.widthPx, 1)
      context.fillStyle = theme('muted')
      if (yOf(hz) > 14) context.fillText(`${hz} Hz`, 4, yOf(hz) - 7)
    }
    const [first, last] = [Math.floor(axis.startSample / stepSamples), axis.endSample / stepSamples + 1]
    for (const side of ['recording', 'copy'] as const) {
      const { hz } = shown[side]
      context.beginPath()
      for (let frame = first; frame <= last; frame++)
        if (hz[frame])
          context[hz[frame - 1] ? 'lineTo' : 'moveTo'](xOf(axis, frame * stepSamples), yOf(hz[frame]!))
      const look = side === 'copy' ? { lineWidth: 1.5, globalAlpha: 1 } : { lineWidth: 4, globalAlpha: 0.35 }
      Object.assign(context, { ...look, strokeStyle: theme(SIDE_COLOURS[side]), lineJoin: 'round' })
      context.stroke()
    }
    context.fillStyle = theme('paper')
    for (const { time, hz } of shown.points) {
      context.beginPath()
      context.arc(xOf(axis, time * COPY_RATE), yOf(hz), POINT_PX, 0, 2 * Math.PI)
      context.fill()
      context.stroke()
    }
  }
}

export function phonePainter({ shown, axis }: CopySight): Painter {
  const phones = shown.phones.map((phone) => ({
    ...phone,
    startSample: phone.start * COPY_RATE,
    endSample: phone.end * COPY_RATE,
  }))
  return (context, size) => {
    for (const { item, left, right } of inView(phones, axis)) {
      rule(context, left, 0, size.heightPx, theme('line-strong'))
      const look = item.isFallback
        ? { font: font(14, 650), fillStyle: theme('hand') }
        : { font: font(14), fillStyle: theme('ink') }
      Object.assign(context, look)
      centredText(
        context,
        legible(item.symbol) + (item.isFallback ? '*' : ''),
        left,
        right,
        size.heightPx / 2 + 1,
        size,
      )
    }
  }
}

/** Only those that are missing or borrowed are named, so that they stand out. */
export function diphonePainter(sight: CopySight): Painter {
  return (context, size) => {
    markPainter(sight)(context, size)
    for (const { item, left, right } of inView(sight.shown.diphones, sight.axis)) {
      for (const x of [left, right]) rule(context, x, 0, size.heightPx, theme('line-strong'))
      if (item.entry === 'recorded') continue
      const colour = ENTRY_COLOURS[item.entry]
      const [ground, ink] = item.entry === 'missing' ? [colour, 'paper'] : [`${colour}-soft`, colour]
      context.fillStyle = theme(ground)
      context.fillRect(left + 1, 2, Math.max(2, right - left - 2), size.heightPx - 4)
      Object.assign(context, { font: font(11, 600), fillStyle: theme(ink) })
      centredText(context, legible(item.name), left, right, size.heightPx / 2 + 1, size)
    }
  }
}
