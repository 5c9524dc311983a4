// Moving the selected boundary, mid-point or closure, by key or by pointer.
import type { Span } from '../../../common/annotation.ts'
import { closuresIn } from '../../../common/closures.ts'
import { insideSegment } from '../../../common/mid-points.ts'
import { clamp } from '../../../common/numbers.ts'
import { msToSamples } from '../../../common/time.ts'
import { t } from '../../app/i18n.ts'
import { useNotices } from '../../app/notices.ts'
import { choice } from '../../app/preferences.ts'
import type { Change, ClosureEdit } from '../change.ts'
import { pointer } from '../gestures/pointer-place.ts'
import { cursorAt, midPointOf, type Scene, type Selection } from '../scene.ts'
import {
  betweenClosures,
  closureBeyond,
  nearestClosure,
  nearestOf,
  nearestZeroCrossing,
  periodAt,
  SNAP_REACH_MS,
} from '../snapping.ts'
import { nearestBoundary, neighbourBoundary, thingAt } from '../stepping.ts'
import { lengthOf, pointAt, sampleAt } from '../view.ts'
import { context, goTo, isAtHand } from './context.ts'
import { hearMove } from './listening.ts'
import { selectBetween, stepBoundary } from './selecting.ts'

export const SNAP_NAMES = { nothing: 'nothing', closure: 'closures', zero: 'zero crossings' } as const
type Snap = keyof typeof SNAP_NAMES
export const SNAPS = Object.keys(SNAP_NAMES) as Snap[]

/** What a boundary clings to when the pointer places it. */
export const pointerSnap = choice('pointerSnap', SNAPS)

export const isMovable = ({ kind }: Selection): boolean =>
  kind === 'boundary' || kind === 'mark' || kind === 'closure'

/** The change that takes a movable thing to a sample, or as near as its neighbours allow. */
export function changeMoving(scene: Scene, thing: Selection, sample: number): Change | undefined {
  if (thing.kind === 'boundary') return { type: 'move', tier: thing.tier, index: thing.index, sample }
  if (thing.kind === 'closure') {
    const [before = -1, after = scene.sampleCount] = ([-1, 1] as const).map((step) =>
      closureBeyond(scene, thing.sample, step),
    )
    // Any closer, it would count as a correction of its neighbour.
    const gap = msToSamples(1, scene.sampleRate)
    const [low, high] = [Math.min(before + gap, thing.sample), Math.max(after - gap, thing.sample)]
    return { type: 'closures', remove: [thing.sample], add: [clamp(sample, low, high)] }
  }
  const point = thing.kind === 'mark' ? midPointOf(scene, thing) : undefined
  return (
    point && {
      type: 'placeMark',
      index: point.index,
      mark: point.mark,
      sample: insideSegment(point.segment, sample),
    }
  )
}

/** A closure is known by its place, so the selection has to follow it. */
export function follow(change: Change): void {
  if (change.type === 'closures') context().editor.select({ kind: 'closure', sample: change.add[0]! })
}

export function makeMove(change: Change): Promise<void> | undefined {
  context().editor.edit(change)
  follow(change)
  return change.type === 'closures' ? undefined : hearMove()
}

/** With nothing movable selected, the selection itself moves. */
function moveTo(sample: number): Promise<void> | undefined {
  const { editor, scene, selection, span } = context()
  const change = changeMoving(scene, selection, sample)
  if (!change) selectBetween(sample, sample + lengthOf(span))
  const heard = change && makeMove(change)
  if (editor.span.startSample < editor.view.startSample || editor.span.startSample > editor.view.endSample)
    editor.reveal(editor.span)
  return heard
}

/** From an interval, the first press only picks its boundary on that side. */
export function nudge(ms: number): unknown {
  const { scene, selection, span } = context()
  const step = ms < 0 ? -1 : 1
  if (selection.kind === 'interval' || selection.kind === 'join') return stepBoundary(step)
  return moveTo(span.startSample + step * msToSamples(Math.abs(ms), scene.sampleRate))
}

export function nudgeByPeriod(step: 1 | -1): unknown {
  const { scene, span } = context()
  if (!isAtHand('closures', span)) return
  const period = periodAt(scene, span.startSample, step)
  if (period === undefined) return useNotices().tell(t('There is no voicing here to take a period from.'))
  return moveTo(span.startSample + step * period)
}

/** The closure or zero crossing near a sample, if there is one. */
export function snapped(sample: number, snap: Snap): number | undefined {
  const { scene, sound } = context()
  if (snap !== 'zero') return snap === 'closure' ? nearestClosure(scene, sample, SNAP_REACH_MS) : undefined
  const reach = msToSamples(SNAP_REACH_MS, scene.sampleRate)
  const startSample = Math.max(0, sample - reach)
  const samples = sound.samples.read('speech', {
    startSample,
    endSample: clamp(sample + reach, startSample, scene.sampleCount),
  })
  const crossing = nearestZeroCrossing(samples, sample - startSample)
  return crossing === undefined ? undefined : startSample + crossing
}

/** Snaps what is selected, or just one end of a stretch. */
export function snapTo(snap: 'closure' | 'zero', end?: keyof Span): unknown {
  const { span } = context()
  const from = span[end ?? 'startSample']
  if (!isAtHand(snap === 'zero' ? 'samples' : 'closures', pointAt(from))) return
  const sample = snapped(from, snap)
  if (sample === undefined) {
    const message =
      snap === 'zero'
        ? 'There is no zero crossing within {count} ms.'
        : 'There is no closure within {count} ms.'
    return useNotices().tell(t(message, { count: SNAP_REACH_MS }))
  }
  return end ? selectBetween(sample, end === 'endSample' ? span.startSample : span.endSample) : moveTo(sample)
}

/** Acts on the lane under the pointer, or from a signal, on the active one. */
export function bringToPointer(which: 'nearest' | 'selected' | 'left' | 'right'): unknown {
  const { editor, scene, selection } = context()
  if (!pointer.value) return useNotices().tell(t('Point at the place where the boundary should go.'))
  const at = Math.round(sampleAt(editor.axis, pointer.value.x))
  const lane = pointer.value.lane === 'signal' ? editor.activeLane : pointer.value.lane
  const tier = typeof lane === 'number' ? lane : editor.activeTier
  const things = {
    selected: () => selection,
    nearest: () =>
      lane === 'closures' || lane === 'diphones'
        ? thingAt(scene, lane, at)
        : nearestBoundary(scene, tier, at),
    left: () => neighbourBoundary(scene, pointAt(at), tier, -1),
    right: () => neighbourBoundary(scene, pointAt(at), tier, 1),
  }
  const thing = things[which]()
  if (!thing) return
  editor.select(thing)
  return moveTo((thing.kind === 'closure' ? undefined : snapped(at, pointerSnap.value)) ?? at)
}

export function machineSampleOfSelection(): number | undefined {
  const { scene, selection } = context()
  const item = selection.kind === 'boundary' ? scene.tiers[selection.tier]?.items[selection.index] : undefined
  return item?.machineSample === item?.sample ? undefined : item?.machineSample
}

/** Takes back the corrections of a stretch of closures, or those between the neighbours of a place. */
function closuresAsFound(): ClosureEdit | undefined {
  const { editor, scene, span } = context()
  if (editor.activeLane !== 'closures') return undefined
  const stretch = lengthOf(span) > 0 ? span : betweenClosures(scene, span.startSample)
  const { addedSamples, removedSamples } = scene.closureCorrections
  const [remove, add] = [closuresIn(addedSamples, stretch), closuresIn(removedSamples, stretch)]
  return remove.length + add.length > 0 ? { type: 'closures', remove, add } : undefined
}

export const canReturnToMachine = (): boolean =>
  (closuresAsFound() ?? machineSampleOfSelection()) !== undefined

export function returnToMachine(): unknown {
  const [{ editor, span }, change] = [context(), closuresAsFound()]
  if (!change) return moveTo(machineSampleOfSelection()!)
  editor.edit(change)
  if (lengthOf(span) > 0) return
  const sample = nearestOf(change.add, span.startSample)
  editor.select(sample === undefined ? cursorAt(span.startSample) : { kind: 'closure', sample })
}

export function confirmAndGoOn(): unknown {
  const { editor, scene, selection, span } = context()
  if (selection.kind !== 'boundary') return
  editor.edit({ type: 'confirm', tier: selection.tier, index: selection.index })
  const next = neighbourBoundary(scene, span, selection.tier, 1)
  goTo(next)
  return next && hearMove()
}
