import { clamp } from '../../../common/numbers.ts'
import type { Gesture } from '../../widgets/track-drag.ts'
import { useEditor } from '../editor.ts'
import { centreOf, sampleAt } from '../view.ts'

/** Selects from the press, or from the far end of the present selection, to the pointer. */
export function dragRange(pressX: number, isExtending: boolean): Gesture {
  const editor = useEditor()
  const sampleOf = (x: number) => clamp(Math.round(sampleAt(editor.axis, x)), 0, editor.scene!.sampleCount)
  const { span } = editor
  const fartherEnd = sampleOf(pressX) > centreOf(span) ? span.startSample : span.endSample
  const anchor = isExtending ? fartherEnd : sampleOf(pressX)
  function move(dx: number): void {
    const sample = sampleOf(pressX + dx)
    editor.select({
      kind: 'range',
      startSample: Math.min(anchor, sample),
      endSample: Math.max(anchor, sample),
    })
  }
  move(0)
  return { move }
}
