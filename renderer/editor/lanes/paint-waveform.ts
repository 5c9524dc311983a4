import type { Trace } from './trace.ts'

const DOT_FROM_PX_PER_SAMPLE = 7
const HEADROOM = 1.08

/** Draws the signed wave in device pixels. */
export function paintWaveform(
  context: CanvasRenderingContext2D,
  { values, line }: Trace,
  colour: string,
): void {
  const { width, height } = context.canvas
  const yOf = (value: number) => (height / 2) * (1 - value / HEADROOM)
  Object.assign(context, {
    fillStyle: colour,
    strokeStyle: colour,
    lineWidth: devicePixelRatio,
    lineJoin: 'round',
  })

  if (!line) {
    // On whole pixels, the columns need no smoothing.
    for (let at = 0; at < values.length; at += 2) {
      const [one, other] = [Math.floor(yOf(values[at]!)), Math.floor(yOf(values[at + 1]!))]
      context.fillRect(at / 2, Math.min(one, other), 1, Math.abs(one - other) + 1)
    }
    return
  }

  const pxPerSample = width / line.length
  const dotPx = pxPerSample >= DOT_FROM_PX_PER_SAMPLE * devicePixelRatio ? 4 * devicePixelRatio : 0
  context.beginPath()
  values.forEach((value, at) => {
    const [x, y] = [(at - line.offset) * pxPerSample, yOf(value)]
    context.lineTo(x, y)
    if (dotPx > 0) context.fillRect(x - dotPx / 2, y - dotPx / 2, dotPx, dotPx)
  })
  context.stroke()
}
