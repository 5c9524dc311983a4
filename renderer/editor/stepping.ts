// Where the selection goes when the user steps through an utterance by key.
import { indexAt, nearestIndex, PHONE_TIER, type Span } from '../../common/annotation.ts'
import { joinNear } from '../../common/joins.ts'
import { clamp } from '../../common/numbers.ts'
import type { Scene, Selection } from './scene.ts'
import { centreOf } from './view.ts'

function itemAt(scene: Scene, tier: number, sample: number): Selection | undefined {
  const { kind, items } = scene.tiers[tier]!
  if (items.length === 0) return undefined
  return {
    kind: kind === 'point' ? 'boundary' : 'interval',
    tier,
    index: Math.max(0, indexAt(items, sample)),
  }
}

/** The next thing of the kind that is selected; from a range or a boundary, an interval of the tier. */
export function neighbour(
  scene: Scene,
  selection: Selection,
  span: Span,
  tier: number,
  step: 1 | -1,
): Selection | undefined {
  if (selection.kind === 'join' || selection.kind === 'mark') {
    const count = (selection.kind === 'join' ? scene.joins : scene.midPoints).length
    return { ...selection, position: clamp(selection.position + step, 0, count - 1) }
  }
  const { kind, items } = scene.tiers[tier]!
  if (kind === 'point') return neighbourBoundary(scene, span, tier, step)
  if (selection.kind === 'interval')
    return { ...selection, index: clamp(selection.index + step, 0, items.length - 1) }
  return itemAt(scene, tier, span.startSample + Math.min(step, 0))
}

/** The first boundary beyond the middle of the selection. */
export function neighbourBoundary(
  scene: Scene,
  span: Span,
  tier: number,
  step: 1 | -1,
): Selection | undefined {
  const { kind, items } = scene.tiers[tier]!
  const index = step === 1 ? indexAt(items, centreOf(span)) + 1 : indexAt(items, centreOf(span) - 0.25)
  const isMovable = index < items.length && index >= (kind === 'point' ? 0 : 1)
  return isMovable ? { kind: 'boundary', tier, index } : undefined
}

export function joinAt(scene: Scene, sample: number): Selection | undefined {
  const join = joinNear(scene.joins, sample)
  return join && { kind: 'join', position: scene.joins.indexOf(join) }
}

/** The join that a break level would go to: the selected one, or the one at the selection's end. */
export function joinOfSelection(scene: Scene, selection: Selection, span: Span) {
  return selection.kind === 'join' ? scene.joins[selection.position] : joinNear(scene.joins, span.endSample)
}

/** Up or down the lanes as they are shown: phones, words, breaks, diphones, then the rest. */
export function onNeighbourLane(scene: Scene, selection: Selection, span: Span, tier: number, step: 1 | -1) {
  const lanes = [0, 1, 'join', 'mark', ...[...scene.tiers.keys()].slice(2)] as const
  const current = selection.kind === 'join' || selection.kind === 'mark' ? selection.kind : tier
  const lane = lanes[clamp(lanes.indexOf(current) + step, 0, lanes.length - 1)] ?? PHONE_TIER
  const sample = centreOf(span)
  if (lane === 'join') return joinAt(scene, sample)
  if (lane !== 'mark') return itemAt(scene, lane, sample)
  const position = nearestIndex(scene.midPoints, sample)
  return position < 0 ? undefined : ({ kind: 'mark', position } satisfies Selection)
}
