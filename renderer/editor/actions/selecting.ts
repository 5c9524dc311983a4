import type { Span } from '../../../common/annotation.ts'
import { clamp } from '../../../common/numbers.ts'
import { msToSamples } from '../../../common/time.ts'
import { SHOWN, tierLanes, type Lane } from '../layout.ts'
import { cursorAt, rangeOf } from '../scene.ts'
import { extended, neighbour, neighbourBoundary, thingAt } from '../stepping.ts'
import { centreOf, lengthOf, pointAt } from '../view.ts'
import { context, goTo } from './context.ts'

type Step = 1 | -1

/** Praat's step, unless the view is so short that this would leap out of it. */
const SELECTION_STEP = { ms: 50, mostOfView: 0.1 }

export function stepSelection(step: Step): void {
  const { editor, scene, selection, span } = context()
  goTo(neighbour(scene, selection, span, editor.activeLane, step))
}

/** Among marks, joins and closures, those are the boundaries. */
export function stepBoundary(step: Step): void {
  const { editor, scene, span } = context()
  if (typeof editor.activeLane === 'number') goTo(neighbourBoundary(scene, span, editor.activeLane, step))
  else stepSelection(step)
}

/** Up or down the lanes that are shown. An empty one can be reached, so that it can be filled. */
export function stepLane(step: Step): void {
  const { editor, scene, span } = context()
  const shown = tierLanes(scene.tiers).filter(({ isShown, lane }) => isShown || lane === editor.activeLane)
  const lanes: Lane[] = [
    ...(SHOWN.closures.value ? ['closures' as const] : []),
    ...shown.map(({ lane }) => lane),
  ]
  const lane = lanes[clamp(lanes.indexOf(editor.activeLane) + step, 0, lanes.length - 1)]!
  goTo(thingAt(scene, lane, centreOf(span)) ?? cursorAt(Math.round(centreOf(span))))
  editor.activeLane = lane
}

export function extendSelection(step: Step): void {
  const { editor, scene, span } = context()
  editor.select(rangeOf(extended(scene, span, editor.activeTier, step)))
  editor.reveal(pointAt(step === 1 ? editor.span.endSample : editor.span.startSample))
}

export function selectBetween(oneSample: number, otherSample: number): void {
  const { editor, scene } = context()
  const inside = (sample: number) => clamp(Math.round(sample), 0, scene.sampleCount)
  const [startSample, endSample] = [
    inside(Math.min(oneSample, otherSample)),
    inside(Math.max(oneSample, otherSample)),
  ]
  editor.select(rangeOf({ startSample, endSample }))
}

/** Moves the selection, or one end of it, without touching the labels. */
export function shiftSelection(step: Step, end?: keyof Span): void {
  const { editor, scene, span } = context()
  const most = Math.ceil(lengthOf(editor.view) * SELECTION_STEP.mostOfView)
  const by = step * Math.min(msToSamples(SELECTION_STEP.ms, scene.sampleRate), most)
  selectBetween(
    span.startSample + (end === 'endSample' ? 0 : by),
    span.endSample + (end === 'startSample' ? 0 : by),
  )
  editor.reveal(end ? pointAt(span[end] + by) : editor.span)
}
