import type { Edit } from '../../../common/api/edit.ts'
import type { Gesture } from '../../widgets/track-drag.ts'
import { useEditor } from '../editor.ts'
import { sampleAt, xOf } from '../view.ts'

/** Drags a boundary or a mid-point. It keeps its offset from the pointer, and is stored once, on release. */
export function dragEdit(fromSample: number, editTo: (sample: number) => Edit): Gesture {
  const editor = useEditor()
  const fromX = xOf(editor.axis, fromSample)
  return {
    move: (dx) => (editor.draft = editTo(Math.round(sampleAt(editor.axis, fromX + dx)))),
    drop() {
      const edit = editor.draft
      editor.draft = null
      if (edit) editor.edit(edit)
    },
    cancel: () => (editor.draft = null),
  }
}
