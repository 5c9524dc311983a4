import type { Gesture } from '../../widgets/track-drag.ts'
import { follow, makeMove } from '../actions/moving.ts'
import type { Change } from '../change.ts'
import { useEditor } from '../editor.ts'
import { sampleAt, xOf } from '../view.ts'

/** Drags what is selected. It keeps its offset from the pointer, and is stored once, on release. */
export function dragEdit(changeTo: (sample: number) => Change | undefined): Gesture {
  const editor = useEditor()
  const [{ selection }, fromX] = [editor, xOf(editor.axis, editor.span.startSample)]
  return {
    move(dx) {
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
      editor.select(selection)
    },
  }
}
