import type { Span } from '../../common/annotation.ts'
import { t } from '../app/i18n.ts'
import { useNotices } from '../app/notices.ts'
import { useStudio } from '../app/studio.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useEditor } from '../editor/editor.ts'

/** With a span, the editor shows it in its surroundings and selects it. */
export async function openInLabel(id: number, span?: Span): Promise<void> {
  const opening = useEditor().open(id, span && (() => span))
  useStudio().workspace = 'Label'
  await opening
}

/** Follows the order and the filter of the corpus list. */
export async function stepUtterance(step: 1 | -1): Promise<void> {
  const [corpus, editor] = [useCorpus(), useEditor()]
  const row = corpus.neighbour(editor.utteranceId, step)
  if (row) await editor.open(row.id)
  else useNotices().tell(t(`This is the ${step === 1 ? 'last' : 'first'} utterance in the list.`))
}

export function toggleDone(): void {
  const editor = useEditor()
  editor.edit({ type: 'setDone', done: editor.annotation?.status !== 'done' })
}

export async function markDoneAndGoOn(): Promise<void> {
  const editor = useEditor()
  // The utterance on screen is not the one in the heading until this one has loaded.
  if (editor.isLoading) return
  editor.edit({ type: 'setDone', done: true })
  await stepUtterance(1)
}
