import type { Span } from '../../../common/annotation.ts'
import { t } from '../../app/i18n.ts'
import { useNotices } from '../../app/notices.ts'
import { useEditor } from '../editor.ts'
import type { Selection } from '../scene.ts'
import { blocksOver } from '../sound/blocks.ts'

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

/** Whether a stretch has been fetched. If not, says so: a command would find nothing there, or only a part. */
export function isAtHand(wanted: 'samples' | 'closures', span: Span): boolean {
  const { sound } = context()
  const cache = wanted === 'samples' ? sound.samples.blocks : sound.glottis
  if (sound.showsDetail(span) && blocksOver(span, sound).every((block) => cache.get(block))) return true
  useNotices().tell(t('This works only where the signal is drawn in detail. Zoom in on the selection.'))
  return false
}

export function goTo(selection: Selection | undefined): void {
  const editor = useEditor()
  if (!selection) return
  editor.select(selection)
  editor.reveal(editor.span)
}
