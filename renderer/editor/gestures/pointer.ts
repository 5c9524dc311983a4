// Hands each pointer event on a lane to its gesture.
import { trackDrag } from '../../widgets/track-drag.ts'
import { placeMark, play, startRelabel } from '../actions.ts'
import { useEditor } from '../editor.ts'
import { audibleSpan } from '../scene.ts'
import { sampleAt, scrolled, zoomed } from '../view.ts'
import { dragEdit } from './drag-edit.ts'
import { dragRange } from './drag-range.ts'
import { hitTest, type Lane } from './hit-test.ts'

/** A notch of the wheel, about 100 pixels, zooms by a third. */
const ZOOM_PER_WHEEL_PX = 0.003
const PX_PER_WHEEL_LINE = 32

const xIn = (event: MouseEvent) =>
  event.clientX - (event.currentTarget as HTMLElement).getBoundingClientRect().left

const hitOf = (event: MouseEvent, lane: Lane) => hitTest(useEditor().sight!, lane, xIn(event))

function press(event: PointerEvent, lane: Lane): void {
  if (event.button !== 0) return
  const editor = useEditor()
  editor.finishRelabel(true)
  const hit = hitOf(event, lane)
  if (typeof lane === 'number') editor.activeTier = lane
  if (!hit || event.shiftKey) return trackDrag(event, dragRange(xIn(event), event.shiftKey))

  editor.select(hit)
  if (hit.kind === 'boundary') {
    trackDrag(
      event,
      dragEdit(editor.span.startSample, (sample) => ({
        type: 'move',
        tier: hit.tier,
        index: hit.index,
        sample,
      })),
    )
  } else if (hit.kind === 'mark') {
    const midPoint = editor.scene!.midPoints[hit.position]!
    trackDrag(
      event,
      dragEdit(midPoint.sample, (sample) => placeMark(midPoint, sample)),
    )
  }
}

function hover(event: PointerEvent, lane: Lane): void {
  if (event.buttons !== 0) return
  const kind = hitOf(event, lane)?.kind
  const cursor = kind === 'boundary' || kind === 'mark' ? 'col-resize' : kind ? 'default' : 'text'
  ;(event.currentTarget as HTMLElement).style.cursor = cursor
}

function playUnder(event: MouseEvent, lane: Lane): void {
  event.preventDefault()
  const editor = useEditor()
  const hit = hitOf(event, lane)
  if (hit) editor.select(hit)
  play(audibleSpan(editor.scene!, editor.selection, editor.view))
}

function wheel(event: WheelEvent): void {
  event.preventDefault()
  const editor = useEditor()
  const { sampleCount } = editor.scene!
  const deltaPx =
    (event.deltaX + event.deltaY) * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PX_PER_WHEEL_LINE)
  editor.view =
    event.ctrlKey || event.metaKey
      ? zoomed(
          editor.view,
          Math.exp(deltaPx * ZOOM_PER_WHEEL_PX),
          sampleAt(editor.axis, xIn(event)),
          sampleCount,
        )
      : scrolled(editor.view, deltaPx / editor.widthPx, sampleCount)
}

export function laneListeners(lane: Lane) {
  return {
    pointerdown: (event: PointerEvent) => press(event, lane),
    pointermove: (event: PointerEvent) => hover(event, lane),
    contextmenu: (event: MouseEvent) => playUnder(event, lane),
    dblclick: () => typeof lane === 'number' && startRelabel(),
    wheel,
  }
}
