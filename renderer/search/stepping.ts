import { nextTick } from 'vue'
import { indexAt } from '../../common/annotation.ts'
import type { Hit } from '../../common/api/search.ts'
import { boundariesOf, tierOfHit } from '../../common/hits.ts'
import { t } from '../app/i18n.ts'
import { useNotices } from '../app/notices.ts'
import { useStudio } from '../app/studio.ts'
import { useEditor } from '../editor/editor.ts'
import { rangeOf } from '../editor/scene.ts'
import { lengthOf } from '../editor/view.ts'
import { openInLabel } from '../label/navigation.ts'
import { useSearch } from './search.ts'

export async function focusOn(selector: string): Promise<void> {
  await nextTick()
  const element = document.querySelector<HTMLElement>(selector)
  element?.focus({ preventScroll: true })
  if (element instanceof HTMLInputElement) element.select()
}

/** Shows a hit in the editor, selected and ready to be corrected. */
export async function openHit(position: number): Promise<void> {
  const [search, editor] = [useSearch(), useEditor()]
  const { utteranceId, startSample, endSample } = search.hits[position]!
  const span = { startSample, endSample }
  // Within one utterance the zoom stays, and a long recording's labels are not fetched again.
  const staysPut =
    useStudio().workspace === 'Label' &&
    !editor.isLoading &&
    shownHit()?.utteranceId === utteranceId &&
    lengthOf(span) < lengthOf(editor.view)
  search.current = position
  search.isSheetShown = false
  if (staysPut) {
    editor.finishRelabel(true)
    editor.select(rangeOf(span))
    editor.reveal(span)
  } else await openInLabel(utteranceId, span)
  // By now the hit has been found again in the labels just loaded.
  await nextTick()
  const hit = search.hits[position]
  if (!hit || search.current !== position || editor.isLoading || editor.utteranceId !== hit.utteranceId)
    return
  if (!hit.isGone) {
    const tier = tierOfHit(hit.target)
    const index = indexAt(editor.annotation!.tiers[tier]!.items, hit.boundarySample ?? hit.startSample)
    editor.select({ kind: hit.target === 'join' ? 'boundary' : 'interval', tier, index })
  }
  await focusOn('[data-editor]')
}

export async function stepHit(step: 1 | -1): Promise<void> {
  const search = useSearch()
  await search.answered()
  const position = Math.max(search.current, step === 1 ? -1 : 0) + step
  if (position === search.hits.length) await search.fetchMore()
  if (!search.hits[position]) {
    if (search.hits.length > 0)
      useNotices().tell(t(step === 1 ? 'This is the last hit.' : 'This is the first hit.'))
  } else if (search.isOpen && search.isSheetShown && useStudio().workspace === 'Label') {
    search.current = position
    await focusOn('[data-sheet]')
  } else await openHit(position)
}

/** The hit that the user is at, if the editor has it on screen. */
export function shownHit(): Hit | undefined {
  const [search, editor] = [useSearch(), useEditor()]
  const hit = search.hits[search.current]
  return editor.isShown && hit?.utteranceId === editor.shownId && !hit.isGone ? hit : undefined
}

export function confirmHitAndGoOn(): Promise<void> {
  const [editor, hit] = [useEditor(), shownHit()!]
  const tier = tierOfHit(hit.target)
  const { tiers, sampleCount } = editor.annotation!
  for (const sample of boundariesOf(hit)) {
    if (sample > 0 && sample < sampleCount)
      editor.edit({ type: 'confirm', tier, index: indexAt(tiers[tier]!.items, sample) })
  }
  return stepHit(1)
}
