import type { Gesture } from '../../widgets/track-drag.ts'
import { selectBetween } from '../actions/selecting.ts'
import { useEditor } from '../editor.ts'
import { centreOf, sampleAt } from '../view.ts'

/** Selects from the press, or from the far end of the present selection, to the pointer. */
export function dragRange(pressX: number, isExtending: boolean): Gesture {
  const editor = useEditor()
  const [{ span }, pressed] = [editor, sampleAt(editor.axis, pressX)]
  const fartherEnd = pressed > centreOf(span) ? span.startSample : span.endSample
  const move = (dx: number) =>
    selectBetween(isExtending ? fartherEnd : pressed, sampleAt(editor.axis, pressX + dx))
  move(0)
  return { move }
}
