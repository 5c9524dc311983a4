import { watch } from 'vue'
import { useEditor } from '../editor/editor.ts'
import { useStudio, WORKSPACES } from './studio.ts'

/** Keeps the workspace and the utterance in the address, so that a reload comes back to them. */
export function keepPlaceInAddress(): void {
  const [studio, editor] = [useStudio(), useEditor()]
  const [name, id] = location.hash.slice(1).split('/')
  studio.workspace = WORKSPACES.find((workspace) => workspace === name) ?? 'Corpus'
  editor.utteranceId = Number(id) || null
  watch(
    () => `#${studio.workspace}/${editor.utteranceId ?? ''}`,
    (hash) => history.replaceState(null, '', hash),
  )
}
