import { spanOf, type Annotation, type Span } from '../../common/annotation.ts'
import { joinsOf, type Join } from '../../common/joins.ts'
import { midPointsOf, type MidPoint } from '../../common/mid-points.ts'
import type { PhoneSet } from '../../common/phone-set.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'
import type { Axis } from './view.ts'

/** An annotation with all that is worked out from it for the screen. */
export interface Scene extends Annotation {
  joins: Join[]
  midPoints: MidPoint[]
  phoneSet: PhoneSet
  thresholdsMs: ThresholdsMs
}

export function sceneOf(annotation: Annotation, phoneSet: PhoneSet, thresholdsMs: ThresholdsMs): Scene {
  return {
    ...annotation,
    joins: joinsOf(annotation),
    midPoints: midPointsOf(annotation, phoneSet),
    phoneSet,
    thresholdsMs,
  }
}

/** `position` counts in the scene's joins or mid-points. A range of no length is the cursor. */
export type Selection =
  | ({ kind: 'range' } & Span)
  | { kind: 'interval'; tier: number; index: number }
  | { kind: 'boundary'; tier: number; index: number }
  | { kind: 'join'; position: number }
  | { kind: 'mark'; position: number }

/** All that a lane needs in order to be drawn, or to be pointed at. */
export interface Sight {
  scene: Scene
  axis: Axis
  selection: Selection
}

export const cursorAt = (sample: number): Selection => ({
  kind: 'range',
  startSample: sample,
  endSample: sample,
})

/** Undefined once the selected thing is gone, as after an undo. */
export function selectedSpan(scene: Scene, selection: Selection): Span | undefined {
  const point = (sample?: number) =>
    sample === undefined ? undefined : { startSample: sample, endSample: sample }
  switch (selection.kind) {
    case 'range':
      return { startSample: selection.startSample, endSample: selection.endSample }
    case 'interval': {
      const tier = scene.tiers[selection.tier]
      return tier?.items[selection.index] && spanOf(tier, selection.index, scene.sampleCount)
    }
    case 'boundary':
      return point(scene.tiers[selection.tier]?.items[selection.index]?.sample)
    case 'join': {
      const join = scene.joins[selection.position]
      return join && { startSample: join.sample, endSample: join.endSample }
    }
    case 'mark':
      return point(scene.midPoints[selection.position]?.sample)
  }
}

/** What there is to hear of a selection: a boundary has no length, so it is heard with both its sides. */
export function audibleSpan(scene: Scene, selection: Selection, view: Span): Span {
  const span = selectedSpan(scene, selection) ?? view
  if (selection.kind === 'mark') return scene.midPoints[selection.position]?.segment ?? span
  if (selection.kind === 'join') {
    const [join, next] = scene.joins.slice(selection.position)
    if (join)
      return { startSample: join.phone.startSample, endSample: next?.phone.endSample ?? join.endSample }
  }
  if (selection.kind === 'boundary') {
    const items = scene.tiers[selection.tier]!.items
    return {
      startSample: items[selection.index - 1]?.sample ?? 0,
      endSample: items[selection.index + 1]?.sample ?? scene.sampleCount,
    }
  }
  if (span.endSample > span.startSample) return span
  const isInView = span.startSample >= view.startSample && span.startSample < view.endSample
  return { startSample: isInView ? span.startSample : view.startSample, endSample: view.endSample }
}
