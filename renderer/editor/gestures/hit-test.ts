import { indexAt, nearestIndex, PHONE_TIER } from '../../../common/annotation.ts'
import type { Scene, Selection } from '../scene.ts'
import { joinAt } from '../stepping.ts'
import { sampleAt, xOf, type Axis } from '../view.ts'

const GRAB_PX = 5
/** In a signal, boundaries this crowded would leave nowhere to start a selection. */
const LEAST_SIGNAL_GAP_PX = 24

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

function onSignal(scene: Scene, axis: Axis, x: number): Selection | undefined {
  const hit = onTier(scene, axis, PHONE_TIER, x)
  if (hit?.kind !== 'boundary') return undefined
  const { items } = scene.tiers[PHONE_TIER]!
  const roomPx =
    xOf(axis, items[hit.index + 1]?.sample ?? scene.sampleCount) - xOf(axis, items[hit.index - 1]!.sample)
  return roomPx >= 2 * LEAST_SIGNAL_GAP_PX ? hit : undefined
}

function onDiphones({ midPoints }: Scene, axis: Axis, x: number): Selection | undefined {
  const position = grabbed(midPoints, axis, x)
  if (position !== undefined) return { kind: 'mark', position }
  const at = indexAt(midPoints, sampleAt(axis, x))
  const [left, right] = [midPoints[at], midPoints[at + 1]]
  return left && right && { kind: 'range', startSample: left.sample, endSample: right.sample }
}

/** What a press at `x` takes hold of. Nothing means that it starts a selection there. */
export function hitTest(scene: Scene, axis: Axis, lane: Lane, x: number): Selection | undefined {
  if (lane === 'signal') return onSignal(scene, axis, x)
  if (lane === 'breaks') return joinAt(scene, sampleAt(axis, x))
  return lane === 'diphones' ? onDiphones(scene, axis, x) : onTier(scene, axis, lane, x)
}
