import { indexAt, nearestIndex } from '../../../common/annotation.ts'
import { selectedSpan, type Scene, type Selection, type Sight } from '../scene.ts'
import { joinAt } from '../stepping.ts'
import { sampleAt, xOf, type Axis } from '../view.ts'

const GRAB_PX = 5

/** A tier by its number, or a lane that is not stored as one. */
export type Lane = number | 'signal' | 'breaks' | 'diphones'

function grabbed(items: readonly { sample: number }[], axis: Axis, x: number): number | undefined {
  const index = nearestIndex(items, sampleAt(axis, x))
  return index >= 0 && Math.abs(xOf(axis, items[index]!.sample) - x) <= GRAB_PX ? index : undefined
}

function onTier(scene: Scene, axis: Axis, tier: number, x: number): Selection | undefined {
  const { kind, items } = scene.tiers[tier]!
  const index = grabbed(items, axis, x)
  if (index !== undefined && (index > 0 || kind === 'point')) return { kind: 'boundary', tier, index }
  return kind === 'interval'
    ? { kind: 'interval', tier, index: Math.max(0, indexAt(items, sampleAt(axis, x))) }
    : undefined
}

/** A press in a signal selects, as in Praat. Only a boundary that is selected already can be dragged there. */
function onSignal({ scene, axis, selection }: Sight, x: number): Selection | undefined {
  if (selection.kind !== 'boundary' && selection.kind !== 'mark') return undefined
  const span = selectedSpan(scene, selection)
  return span && Math.abs(xOf(axis, span.startSample) - x) <= GRAB_PX ? selection : undefined
}

function onDiphones({ midPoints }: Scene, axis: Axis, x: number): Selection | undefined {
  const position = grabbed(midPoints, axis, x)
  if (position !== undefined) return { kind: 'mark', position }
  const at = indexAt(midPoints, sampleAt(axis, x))
  const [left, right] = [midPoints[at], midPoints[at + 1]]
  return left && right && { kind: 'range', startSample: left.sample, endSample: right.sample }
}

/** What a press at `x` takes hold of. Nothing means that it starts a selection there. */
export function hitTest(sight: Sight, lane: Lane, x: number): Selection | undefined {
  const { scene, axis } = sight
  if (lane === 'signal') return onSignal(sight, x)
  if (lane === 'breaks') return joinAt(scene, sampleAt(axis, x))
  return lane === 'diphones' ? onDiphones(scene, axis, x) : onTier(scene, axis, lane, x)
}
