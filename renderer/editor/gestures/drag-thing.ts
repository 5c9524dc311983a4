import { nearestIndex } from '../../../common/annotation.ts'
import type { Gesture } from '../../widgets/track-drag.ts'
import { changeMoving, pointerSnap, snapped } from '../actions/moving.ts'
import { useEditor } from '../editor.ts'
import { tierLanes } from '../layout.ts'
import { selectedSpan, type Selection } from '../scene.ts'
import { nearestOf } from '../snapping.ts'
import { lengthOf, xOf } from '../view.ts'
import { dragEdit } from './drag-edit.ts'
import { GRAB_PX } from './hit-test.ts'

type Modifiers = Pick<PointerEvent, 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>

/** Selects a boundary, mid-point or closure, and drags it as the keys held say. */
export function dragThing(thing: Selection, { shiftKey, ctrlKey, metaKey, altKey }: Modifiers): Gesture {
  const editor = useEditor()
  const [scene, { span: before, selection: wasSelected }] = [editor.scene!, editor]
  const fromSample = selectedSpan(scene, thing)!.startSample
  editor.select(thing)

  const isInside = fromSample > before.startSample && fromSample < before.endSample
  if (thing.kind === 'boundary' && (ctrlKey || metaKey) && altKey && isInside && lengthOf(before) > 0)
    return dragEdit((toSample) => ({ type: 'stretch', ...before, fromSample, toSample }))

  /** As in Praat, a boundary clings to the cursor and to the boundaries of other tiers. */
  function clinging(tier: number, sample: number): number | undefined {
    const others = tierLanes(scene.tiers).flatMap(({ lane, isShown }) => {
      const items = isShown && typeof lane === 'number' && lane !== tier ? scene.tiers[lane]!.items : []
      return items[nearestIndex(items, sample)]?.sample ?? []
    })
    const cursors = wasSelected.kind === 'range' ? [before.startSample, before.endSample] : []
    const nearest = nearestOf(
      [...cursors, ...others].filter((other) => other !== fromSample),
      sample,
    )
    const isNear =
      nearest !== undefined && Math.abs(xOf(editor.axis, nearest) - xOf(editor.axis, sample)) <= GRAB_PX
    return isNear ? nearest : undefined
  }

  return dragEdit((sample) => {
    if (altKey || thing.kind === 'closure') return changeMoving(scene, thing, sample)
    const clung = thing.kind === 'boundary' ? clinging(thing.tier, sample) : undefined
    const change = changeMoving(scene, thing, clung ?? snapped(sample, pointerSnap.value) ?? sample)
    return change?.type === 'move' && shiftKey ? { ...change, onAllTiers: true } : change
  })
}
