import { phoneItems, spanOf, type Annotation, type Span } from '../../common/annotation.ts'
import type { UtteranceDetail } from '../../common/api/outputs.ts'
import { closuresIn, correctedClosures, type ClosureCorrections } from '../../common/closures.ts'
import { joinsOf, type Join } from '../../common/joins.ts'
import { midPointsOf, type MidPoint } from '../../common/mid-points.ts'
import type { PhoneSet } from '../../common/phone-set.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'
import type { Sound } from './sound/sound.ts'
import { pointAt, type Axis } from './view.ts'

/** An annotation with what is needed to draw it. Joins and mid-points are worked out only where they are wanted. */
export interface Scene extends Annotation {
  phoneSet: PhoneSet
  thresholdsMs: ThresholdsMs
  closureCorrections: ClosureCorrections
  /** As corrected, and as far as they have arrived. */
  closuresIn(span: Span): number[]
}

export function sceneOf(detail: UtteranceDetail, sound: Sound): Scene {
  const { annotation, phoneSet, thresholdsMs, closureCorrections } = detail
  function correctedIn(span: Span): number[] {
    const found = sound.partsOf(sound.glottis, span).flatMap((part) => closuresIn(part.closureSamples, span))
    return correctedClosures(found, closureCorrections, annotation.sampleRate, span)
  }
  return { ...annotation, phoneSet, thresholdsMs, closureCorrections, closuresIn: correctedIn }
}

/** A join or a mark goes by its item of the phone tier. A range of no length is the cursor. */
export type Selection =
  | ({ kind: 'range' } & Span)
  | { kind: 'interval'; tier: number; index: number }
  | { kind: 'boundary'; tier: number; index: number }
  | { kind: 'join'; index: number }
  | { kind: 'mark'; index: number; mark: MidPoint['mark'] }
  | { kind: 'closure'; sample: number }

/** All that a lane needs in order to be drawn, or to be pointed at. */
export interface Sight {
  scene: Scene
  axis: Axis
  selection: Selection
}

export const rangeOf = ({ startSample, endSample }: Span): Selection => ({
  kind: 'range',
  startSample,
  endSample,
})
export const cursorAt = (sample: number): Selection => rangeOf(pointAt(sample))
export const selectJoin = (join: Join): Selection => ({ kind: 'join', index: join.phone.firstIndex })
export const selectMark = ({ index, mark }: MidPoint): Selection => ({ kind: 'mark', index, mark })

const nearPhone = (scene: Scene, index: number) => pointAt(phoneItems(scene)[index]?.sample ?? 0)

/** The selected join, or one that many after it. */
export function joinOf(scene: Scene, { index }: { index: number }, step = 0): Join | undefined {
  const joins = joinsOf(scene, nearPhone(scene, index))
  const at = joins.findIndex(({ phone }) => phone.firstIndex === index)
  return at < 0 ? undefined : joins[at + step]
}

/** The selected mid-point, or one that many after it. */
export function midPointOf(
  scene: Scene,
  { index, mark }: Pick<MidPoint, 'index' | 'mark'>,
  step = 0,
): MidPoint | undefined {
  const points = midPointsOf(scene, scene.phoneSet, nearPhone(scene, index))
  const at = points.findIndex((point) => point.index === index && point.mark === mark)
  return at < 0 ? undefined : points[at + step]
}

/** Undefined once the selected thing is gone, as after an undo. */
export function selectedSpan(scene: Scene, selection: Selection): Span | undefined {
  const point = (sample?: number) => (sample === undefined ? undefined : pointAt(sample))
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
      const join = joinOf(scene, selection)
      return join && { startSample: join.sample, endSample: join.endSample }
    }
    case 'mark':
      return point(midPointOf(scene, selection)?.sample)
    case 'closure':
      return point(scene.closuresIn({ startSample: selection.sample, endSample: selection.sample + 1 })[0])
  }
}

/** What there is to hear of a selection: a boundary has no length, so it is heard with both its sides. */
export function audibleSpan(scene: Scene, selection: Selection, view: Span): Span {
  const span = selectedSpan(scene, selection) ?? view
  if (selection.kind === 'mark') return midPointOf(scene, selection)?.segment ?? span
  if (selection.kind === 'join') {
    const [join, next] = [joinOf(scene, selection), joinOf(scene, selection, 1)]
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
