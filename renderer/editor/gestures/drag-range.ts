import { clamp } from '../../../common/numbers.ts'
import type { Gesture } from '../../widgets/track-drag.ts'
import { useEditor } from '../editor.ts'
import { cursorAt } from '../scene.ts'
import { sampleAt } from '../view.ts'

/** Puts the cursor at the press, and selects a stretch if the pointer then moves. */
export function dragRange(pressX: number): Gesture {
  const editor = useEditor()
  const sampleOf = (x: number) => clamp(Math.round(sampleAt(editor.axis, x)), 0, editor.scene!.sampleCount)
  const anchor = sampleOf(pressX)
  editor.select(cursorAt(anchor))
  return {
    move(dx) {
      const sample = sampleOf(pressX + dx)
      editor.select({
        kind: 'range',
        startSample: Math.min(anchor, sample),
        endSample: Math.max(anchor, sample),
      })
    },
  }
}
