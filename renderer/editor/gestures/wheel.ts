import type { Span } from '../../../common/annotation.ts'
import { sampleAt, scrolled, zoomed, type Axis } from '../view.ts'
import { placeOf } from './pointer-place.ts'

/** A notch of the wheel, about 100 pixels, zooms by a third. */
const ZOOM_PER_WHEEL_PX = 0.003
const PX_PER_WHEEL_LINE = 32

/** The view after a turn of the wheel, which scrolls, or with Ctrl zooms about the pointer. */
export function wheeled(event: WheelEvent, axis: Axis, sampleCount: number): Span {
  const deltaPx =
    (event.deltaX + event.deltaY) * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PX_PER_WHEEL_LINE)
  return event.ctrlKey || event.metaKey
    ? zoomed(axis, Math.exp(deltaPx * ZOOM_PER_WHEEL_PX), sampleAt(axis, placeOf(event).x), sampleCount)
    : scrolled(axis, deltaPx / axis.widthPx, sampleCount)
}
