import { useEditor } from '../editor/editor.ts'
import { selectedSpan } from '../editor/scene.ts'

let bookmark: Pick<ReturnType<typeof useEditor>, 'utteranceId' | 'view' | 'selection'> | undefined

/** Diphones uses the same editor, so Label notes its own place on leaving. */
export function setBookmark(): void {
  const { utteranceId, view, selection } = useEditor()
  bookmark = { utteranceId, view, selection }
}

export async function returnToBookmark(): Promise<void> {
  const editor = useEditor()
  // An utterance that is loading has been asked for by name.
  if (!bookmark?.utteranceId || editor.isLoading) return
  const { utteranceId, view, selection } = bookmark
  await editor.open(utteranceId)
  if (editor.utteranceId !== utteranceId) return
  editor.view = view
  if (selectedSpan(editor.scene!, selection)) editor.select(selection)
}
