import { ref } from 'vue'
import type { Span } from '../../../common/annotation.ts'
import { audibleSpan } from '../scene.ts'
import { centreOf, lengthOf, scrolled, viewAround, viewFrom, zoomed } from '../view.ts'
import { context } from './context.ts'

const PAGE_SHARE = 0.8
/** A selection is zoomed to with a little room, so that its boundaries can be grabbed. */
const ZOOM_ROOM = 1.2

export const isViewPanelOpen = ref(false)

let before: { id: number | null; view: Span } | undefined

function zoomTo(view: Span): void {
  const { editor } = context()
  before = { id: editor.shownId, view: editor.view }
  editor.view = view
}

export function zoomBack(): void {
  if (before?.id === context().editor.shownId) zoomTo(before.view)
}

export function zoomBy(factor: number): void {
  const { editor, scene, span } = context()
  const { view } = editor
  const isInView = centreOf(span) > view.startSample && centreOf(span) < view.endSample
  zoomTo(zoomed(view, factor, centreOf(isInView ? span : view), scene.sampleCount))
}

export function zoomToSelection(): void {
  const { editor, scene, selection } = context()
  const span = audibleSpan(scene, selection, editor.view)
  zoomTo(viewAround(centreOf(span), lengthOf(span) * ZOOM_ROOM, scene.sampleCount))
}

export function zoomToAll(): void {
  const { sampleCount } = context().scene
  zoomTo(viewFrom(0, sampleCount, sampleCount))
}

export function centreSelection(): void {
  const { editor, scene, span } = context()
  editor.view = viewAround(centreOf(span), lengthOf(editor.view), scene.sampleCount)
}

export function scrollPage(step: 1 | -1): void {
  const { editor, scene } = context()
  editor.view = scrolled(editor.view, step * PAGE_SHARE, scene.sampleCount)
}
