import { indexAt, nearestIndex } from '../../../common/annotation.ts'
import { midPointsOf } from '../../../common/mid-points.ts'
import type { Lane } from '../layout.ts'
import { rangeOf, selectedSpan, selectMark, type Scene, type Selection, type Sight } from '../scene.ts'
import { thingAt } from '../stepping.ts'
import { pointAt, sampleAt, xOf, type Axis } from '../view.ts'

/** About Praat's 1.5 mm. */
export const GRAB_PX = 5
/** The circle that inserts a boundary at the cursor, at the top of each tier. */
export const CIRCLE = { radiusPx: 4, yPx: 6 }

const isNear = (axis: Axis, sample: number, x: number) => Math.abs(xOf(axis, sample) - x) <= GRAB_PX

function onTier(scene: Scene, axis: Axis, tier: number, x: number): Selection | undefined {
  const { kind, items } = scene.tiers[tier]!
  const index = nearestIndex(items, sampleAt(axis, x))
  if (index >= (kind === 'point' ? 0 : 1) && isNear(axis, items[index]!.sample, x))
    return { kind: 'boundary', tier, index }
  return kind === 'interval' ? thingAt(scene, tier, sampleAt(axis, x)) : undefined
}

function ifNear({ scene, axis }: Sight, thing: Selection | undefined, x: number): Selection | undefined {
  const span = thing && selectedSpan(scene, thing)
  return span && isNear(axis, span.startSample, x) ? thing : undefined
}

function onDiphones({ scene, axis }: Sight, x: number): Selection | undefined {
  const sample = sampleAt(axis, x)
  const points = midPointsOf(scene, scene.phoneSet, pointAt(sample))
  const nearest = points[nearestIndex(points, sample)]
  if (nearest && isNear(axis, nearest.sample, x)) return selectMark(nearest)
  const at = indexAt(points, sample)
  const [left, right] = [points[at], points[at + 1]]
  return left && right && rangeOf({ startSample: left.sample, endSample: right.sample })
}

/** What a press at `x` takes hold of. Nothing means that it starts a selection there. */
export function hitTest(sight: Sight, lane: Lane, x: number): Selection | undefined {
  const { scene, axis, selection } = sight
  switch (lane) {
    // A press in a signal selects, as in Praat. Only what is selected already can be dragged there.
    case 'signal':
      return ['boundary', 'mark', 'closure'].includes(selection.kind)
        ? ifNear(sight, selection, x)
        : undefined
    case 'closures': {
      // Closures too crowded to tell apart are selected by the stretch.
      const crowd = scene.closuresIn({
        startSample: sampleAt(axis, x - GRAB_PX),
        endSample: sampleAt(axis, x + GRAB_PX),
      })
      return crowd.length === 1 ? { kind: 'closure', sample: crowd[0]! } : undefined
    }
    case 'breaks':
      return thingAt(scene, lane, sampleAt(axis, x))
    case 'diphones':
      return onDiphones(sight, x)
    default:
      return onTier(scene, axis, lane, x)
  }
}

/** The places where a tier offers its circle: the cursor, the ends of a stretch, or another tier's boundary. */
export function circleSamples({ scene, selection }: Sight, tier: number): number[] {
  const span =
    selection.kind === 'range' || selection.kind === 'boundary' ? selectedSpan(scene, selection) : undefined
  const { items } = scene.tiers[tier]!
  return [...new Set(span ? [span.startSample, span.endSample] : [])].filter(
    (sample) => sample > 0 && sample < scene.sampleCount && items[indexAt(items, sample)]?.sample !== sample,
  )
}

export function circleAt(sight: Sight, lane: Lane, x: number, y: number): number | undefined {
  if (typeof lane !== 'number' || y > CIRCLE.yPx + GRAB_PX) return undefined
  return circleSamples(sight, lane).find((sample) => isNear(sight.axis, sample, x))
}
