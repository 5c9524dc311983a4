import { useEditor } from '../editor.ts'
import type { Selection } from '../scene.ts'

/** What a command acts on. The command table enables them only while an utterance is shown. */
export function context() {
  const editor = useEditor()
  return {
    editor,
    scene: editor.scene!,
    sound: editor.sound!,
    selection: editor.selection,
    span: editor.span,
  }
}

export function goTo(selection: Selection | undefined): void {
  const editor = useEditor()
  if (!selection) return
  editor.select(selection)
  editor.reveal(editor.span)
}
