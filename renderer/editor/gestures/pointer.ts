// Hands each pointer event on a lane to its gesture.
import { topHzOf } from '../../spectrogram/settings.ts'
import { trackDrag } from '../../widgets/track-drag.ts'
import { insertOn, startRelabel } from '../actions/labelling.ts'
import { hearAlone, play } from '../actions/listening.ts'
import { isMovable } from '../actions/moving.ts'
import { useEditor } from '../editor.ts'
import type { LaneSpec } from '../layout.ts'
import { audibleSpan } from '../scene.ts'
import { pointAt } from '../view.ts'
import { dragRange } from './drag-range.ts'
import { dragThing } from './drag-thing.ts'
import { circleAt, hitTest } from './hit-test.ts'
import { placeOf, pointer } from './pointer-place.ts'
import { wheeled } from './wheel.ts'

type Target = Pick<LaneSpec, 'id' | 'lane' | 'channel'>

function press(event: PointerEvent, { lane, channel }: Target): unknown {
  if (event.button !== 0) return
  const editor = useEditor()
  editor.finishRelabel(true)
  if (channel && (event.ctrlKey || event.metaKey) && !event.altKey) return hearAlone(channel)

  const { x, y } = placeOf(event)
  const [circled, hit] = [circleAt(editor.sight!, lane, x, y), hitTest(editor.sight!, lane, x)]
  if (lane !== 'signal') editor.activeLane = lane
  if (circled !== undefined) return insertOn([editor.activeTier], pointAt(circled))
  if (hit && isMovable(hit)) return trackDrag(event, dragThing(hit, event))
  if (hit && !event.shiftKey) return editor.select(hit)
  trackDrag(event, dragRange(x, event.shiftKey))
}

function hover(event: PointerEvent, { id, lane }: Target): void {
  // A drag has no time to spare for measuring the lane.
  if (event.buttons !== 0) return
  const [sight, { x, y, height }] = [useEditor().sight!, placeOf(event)]
  pointer.value = {
    lane,
    x,
    hz: id === 'Spectrum' ? (1 - y / height) * topHzOf(sight.scene.sampleRate) : undefined,
  }
  const hit = hitTest(sight, lane, x)
  const cursor = !hit ? 'text' : isMovable(hit) ? 'col-resize' : 'default'
  ;(event.currentTarget as HTMLElement).style.cursor =
    circleAt(sight, lane, x, y) === undefined ? cursor : 'copy'
}

function playUnder(event: MouseEvent, { lane }: Target): unknown {
  event.preventDefault()
  const editor = useEditor()
  const hit = hitTest(editor.sight!, lane, placeOf(event).x)
  if (hit) editor.select(hit)
  return play(audibleSpan(editor.scene!, editor.selection, editor.view))
}

function wheel(event: WheelEvent): void {
  event.preventDefault()
  const editor = useEditor()
  editor.view = wheeled(event, editor.axis, editor.scene!.sampleCount)
}

/** `target` is asked at each event, so the listeners outlive a change of lanes. */
export function laneListeners(target: () => Target) {
  return {
    pointerdown: (event: PointerEvent) => press(event, target()),
    // Lanes also come and go under a pointer that rests.
    pointerenter: (event: PointerEvent) => hover(event, target()),
    pointermove: (event: PointerEvent) => hover(event, target()),
    pointerup: (event: PointerEvent) => hover(event, target()),
    pointerleave: () => (pointer.value = null),
    contextmenu: (event: MouseEvent) => playUnder(event, target()),
    dblclick: () => typeof target().lane === 'number' && startRelabel(),
    wheel,
  }
}
