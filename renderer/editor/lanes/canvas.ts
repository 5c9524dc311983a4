import { onBeforeUnmount, onMounted, shallowRef, watchEffect, type Ref } from 'vue'
import { t } from '../../app/i18n.ts'
import { font, theme } from '../../widgets/theme.ts'

const DASH_PX = 3
const LEAST_TEXT_SCALE = 0.6
const LEAST_LETTERS_KEPT = 4

export interface Size {
  widthPx: number
  heightPx: number
}

export type Painter = (context: CanvasRenderingContext2D, size: Size) => void

export function useSize(element: Readonly<Ref<HTMLElement | null>>): Ref<Size> {
  const size = shallowRef({ widthPx: 0, heightPx: 0 })
  const observer = new ResizeObserver(([entry]) => {
    size.value = { widthPx: entry!.contentRect.width, heightPx: entry!.contentRect.height }
  })
  onMounted(() => observer.observe(element.value!))
  onBeforeUnmount(() => observer.disconnect())
  return size
}

/** Repaints a canvas, in CSS pixels, whenever its size or anything that `paint` reads changes. */
export function usePainting(
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  paint: Painter,
  isOneRow = false,
): void {
  const size = useSize(canvas)
  watchEffect(
    () => {
      const { widthPx, heightPx } = size.value
      if (!canvas.value || widthPx === 0 || heightPx === 0) return
      const [width, height] = [
        Math.round(widthPx * devicePixelRatio),
        isOneRow ? 1 : Math.round(heightPx * devicePixelRatio),
      ]
      if (canvas.value.width !== width || canvas.value.height !== height)
        Object.assign(canvas.value, { width, height })
      const context = canvas.value.getContext('2d')!
      context.reset()
      context.scale(width / widthPx, height / heightPx)
      context.textBaseline = 'middle'
      // A canvas has no other switch for ligatures, which would change how a label reads.
      context.textRendering = 'optimizeSpeed'
      paint(context, size.value)
    },
    { flush: 'post' },
  )
}

/** A crisp upright line. */
export function rule(
  context: CanvasRenderingContext2D,
  x: number,
  top: number,
  bottom: number,
  colour: string,
  widthPx = 1,
): void {
  context.fillStyle = colour
  context.fillRect(Math.round(x - widthPx / 2), top, widthPx, bottom - top)
}

/** It leaves the fill in its colour. */
export function dashedRule(
  context: CanvasRenderingContext2D,
  x: number,
  heightPx: number,
  colour: string,
): void {
  for (let top = 0; top < heightPx; top += 2 * DASH_PX) rule(context, x, top, top + DASH_PX, colour)
}

export function hint(context: CanvasRenderingContext2D, text: string, size: Size, topPx = 0): void {
  Object.assign(context, { font: font(12), fillStyle: theme('muted') })
  centredText(context, text, 0, size.widthPx, (topPx + size.heightPx) / 2 + 1, size)
}

export const zoomHint: Painter = (context, size) => hint(context, t('Zoom in to see this.'), size)

/**
 * Centres text in the visible part of a stretch. Text that does not fit is set smaller, and then
 * cut short if enough of it would be left to read.
 */
export function centredText(
  context: CanvasRenderingContext2D,
  text: string,
  left: number,
  right: number,
  y: number,
  size: Size,
): void {
  const [from, to] = [Math.max(left, 0), Math.min(right, size.widthPx)]
  const roomPx = to - from - 2
  if (roomPx < 4) return
  const fit = roomPx / context.measureText(text).width
  const letters = [...text]
  const kept = Math.floor(letters.length * fit) - 1
  if (fit < LEAST_TEXT_SCALE && kept < LEAST_LETTERS_KEPT) return

  const scale = fit < LEAST_TEXT_SCALE ? 1 : Math.min(1, fit)
  context.save()
  context.transform(scale, 0, 0, Math.sqrt(scale), (from + to) / 2, y)
  context.textAlign = 'center'
  context.fillText(fit < LEAST_TEXT_SCALE ? `${letters.slice(0, kept).join('')}…` : text, 0, 0)
  context.restore()
}
