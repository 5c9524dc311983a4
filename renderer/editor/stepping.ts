// Where the selection goes when the user steps through an utterance by key.
import { indexAt, nearestIndex, type Span } from '../../common/annotation.ts'
import { joinNear, joinsOf, type Join } from '../../common/joins.ts'
import { midPointsOf } from '../../common/mid-points.ts'
import { clamp } from '../../common/numbers.ts'
import type { Lane } from './layout.ts'
import { joinOf, midPointOf, selectJoin, selectMark, type Scene, type Selection } from './scene.ts'
import { closureBeyond, nearestClosure } from './snapping.ts'
import { centreOf, pointAt } from './view.ts'

type Step = 1 | -1

const closure = (sample?: number): Selection | undefined =>
  sample === undefined ? undefined : { kind: 'closure', sample }

/** What a lane has at a place. */
export function thingAt(scene: Scene, lane: Lane, sample: number): Selection | undefined {
  if (lane === 'signal') return undefined
  if (lane === 'closures') return closure(nearestClosure(scene, sample))
  if (lane === 'breaks') {
    const join = joinAt(scene, sample)
    return join && selectJoin(join)
  }
  if (lane === 'diphones') {
    const points = midPointsOf(scene, scene.phoneSet, pointAt(sample))
    const point = points[nearestIndex(points, sample)]
    return point && selectMark(point)
  }
  const { kind, items } = scene.tiers[lane]!
  if (kind === 'interval') return { kind, tier: lane, index: Math.max(0, indexAt(items, sample)) }
  return items.length > 0 ? { kind: 'boundary', tier: lane, index: nearestIndex(items, sample) } : undefined
}

/** The next thing of the kind that is selected; from a range or a boundary, an interval of the lane. */
export function neighbour(
  scene: Scene,
  selection: Selection,
  span: Span,
  lane: Lane,
  step: Step,
): Selection | undefined {
  if (selection.kind === 'join') {
    const join = joinOf(scene, selection, step)
    return join && selectJoin(join)
  }
  if (selection.kind === 'mark') {
    const point = midPointOf(scene, selection, step)
    return point && selectMark(point)
  }
  if (lane === 'closures') return closure(closureBeyond(scene, centreOf(span), step))
  if (typeof lane !== 'number') return thingAt(scene, lane, centreOf(span))
  const { kind, items } = scene.tiers[lane]!
  if (kind === 'point') return neighbourBoundary(scene, span, lane, step)
  if (selection.kind === 'interval')
    return { ...selection, index: clamp(selection.index + step, 0, items.length - 1) }
  return thingAt(scene, lane, span.startSample + Math.min(step, 0))
}

/** The first boundary beyond the middle of the selection. */
export function neighbourBoundary(
  scene: Scene,
  span: Span,
  tier: number,
  step: Step,
): (Selection & { kind: 'boundary' }) | undefined {
  const { kind, items } = scene.tiers[tier]!
  const index = step === 1 ? indexAt(items, centreOf(span)) + 1 : indexAt(items, centreOf(span) - 0.25)
  const isMovable = index < items.length && index >= (kind === 'point' ? 0 : 1)
  return isMovable ? { kind: 'boundary', tier, index } : undefined
}

export function nearestBoundary(scene: Scene, tier: number, sample: number): Selection | undefined {
  const { kind, items } = scene.tiers[tier]!
  const index = Math.max(nearestIndex(items, sample), kind === 'point' ? 0 : 1)
  return items[index] && { kind: 'boundary', tier, index }
}

/** The selection, with the next interval of the tier added at one end. */
export function extended(scene: Scene, { startSample, endSample }: Span, tier: number, step: Step): Span {
  const { items } = scene.tiers[tier]!
  return step === 1
    ? { startSample, endSample: items[indexAt(items, endSample) + 1]?.sample ?? scene.sampleCount }
    : { startSample: items[indexAt(items, startSample - 1)]?.sample ?? 0, endSample }
}

const joinAt = (scene: Scene, sample: number) => joinNear(joinsOf(scene, pointAt(sample)), sample)

/** The join that a break level would go to: the selected one, or the one at the selection's end. */
export function joinOfSelection(scene: Scene, selection: Selection, span: Span): Join | undefined {
  return selection.kind === 'join' ? joinOf(scene, selection) : joinAt(scene, span.endSample)
}
