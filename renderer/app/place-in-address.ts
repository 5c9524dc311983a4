import { watch } from 'vue'
import { useEditor } from '../editor/editor.ts'
import { useStudio, WORKSPACES } from './studio.ts'

/** A new address keeps the browser busy for a while, which the utterance being opened must not wait for. */
const AFTER_MS = 200

/** Keeps the workspace and the utterance in the address, so that a reload comes back to them. */
export function keepPlaceInAddress(): void {
  const [studio, editor] = [useStudio(), useEditor()]
  const [name, id] = location.hash.slice(1).split('/')
  studio.workspace = WORKSPACES.find((workspace) => workspace === name) ?? 'Corpus'
  editor.utteranceId = Number(id) || null
  const hashNow = () => `#${studio.workspace}/${editor.utteranceId ?? ''}`
  watch(hashNow, (hash, _, onCleanup) => {
    const timer = setTimeout(() => history.replaceState(null, '', hash), AFTER_MS)
    onCleanup(() => clearTimeout(timer))
  })
}
