import type { Gesture } from '../../widgets/track-drag.ts'
import { follow, makeMove } from '../actions/moving.ts'
import type { Change } from '../change.ts'
import { useEditor } from '../editor.ts'
import { sampleAt, xOf } from '../view.ts'

/** Drags what is selected. It keeps its offset from the pointer, and is stored once, on release. */
export function dragEdit(changeTo: (sample: number) => Change | undefined): Gesture {
  const editor = useEditor()
  const [{ selection, annotation }, fromX] = [editor, xOf(editor.axis, editor.span.startSample)]
  // The next utterance, or an undo, can arrive in mid-drag. What was grabbed is then gone.
  const isGone = () => editor.annotation !== annotation
  return {
    move(dx) {
      if (isGone()) return
      editor.draft = changeTo(Math.round(sampleAt(editor.axis, fromX + dx))) ?? null
      if (editor.draft) follow(editor.draft)
    },
    drop() {
      const change = editor.draft
      editor.draft = null
      if (change) void makeMove(change)
    },
    cancel() {
      editor.draft = null
      if (!isGone()) editor.select(selection)
    },
  }
}
