// What the editor's commands do. The command table enables them only while an utterance is shown.
import { indexAt, type BreakLevel, type Span } from '../../common/annotation.ts'
import type { Edit } from '../../common/api/edit.ts'
import { insideSegment, type MidPoint } from '../../common/mid-points.ts'
import { msToSamples } from '../../common/time.ts'
import { useNotices } from '../app/notices.ts'
import { usePlayer } from '../app/player.ts'
import { useEditor } from './editor.ts'
import { audibleSpan, cursorAt, type Selection } from './scene.ts'
import { joinOfSelection, neighbour, neighbourBoundary, onNeighbourLane } from './stepping.ts'
import { centreOf, lengthOf, scrolled, viewAround, viewFrom, zoomed } from './view.ts'

const PAGE_SHARE = 0.8
/** A selection is zoomed to with a little room, so that its boundaries can be grabbed. */
const ZOOM_ROOM = 1.2

function context() {
  const editor = useEditor()
  return { editor, scene: editor.scene!, selection: editor.selection, span: editor.span }
}

export function play({ startSample, endSample }: Span): void {
  const { editor, scene } = context()
  const [from, to] = [Math.round(startSample), Math.round(endSample)]
  if (editor.channels) usePlayer().play(editor.channels.speech.subarray(from, to), scene.sampleRate, from)
}

export function playSelection(): void {
  const { editor, scene, selection } = context()
  if (usePlayer().isPlaying) usePlayer().stop()
  else play(audibleSpan(scene, selection, editor.view))
}

export const playView = (): void => play(useEditor().view)

/** Tab plays in the editor, so this is how the keyboard gets out of it. */
export function stopOrLeave(): void {
  if (usePlayer().isPlaying) usePlayer().stop()
  else (document.activeElement as HTMLElement | null)?.blur()
}

export function zoomBy(factor: number): void {
  const { editor, scene, span } = context()
  const { view } = editor
  const isInView = centreOf(span) > view.startSample && centreOf(span) < view.endSample
  editor.view = zoomed(view, factor, centreOf(isInView ? span : view), scene.sampleCount)
}

export function zoomToSelection(): void {
  const { editor, scene, selection } = context()
  const span = audibleSpan(scene, selection, editor.view)
  editor.view = viewAround(centreOf(span), lengthOf(span) * ZOOM_ROOM, scene.sampleCount)
}

export function zoomToAll(): void {
  const { editor, scene } = context()
  editor.view = viewFrom(0, scene.sampleCount, scene.sampleCount)
}

export function scrollPage(step: 1 | -1): void {
  const { editor, scene } = context()
  editor.view = scrolled(editor.view, step * PAGE_SHARE, scene.sampleCount)
}

function goTo(selection: Selection | undefined): void {
  const editor = useEditor()
  if (!selection) return
  editor.select(selection)
  editor.reveal(editor.span)
}

export function stepSelection(step: 1 | -1): void {
  const { editor, scene, selection, span } = context()
  goTo(neighbour(scene, selection, span, editor.activeTier, step))
}

export function stepBoundary(step: 1 | -1): void {
  const { editor, scene, span } = context()
  goTo(neighbourBoundary(scene, span, editor.activeTier, step))
}

export function stepTier(step: 1 | -1): void {
  const { editor, scene, selection, span } = context()
  goTo(onNeighbourLane(scene, selection, span, editor.activeTier, step))
}

export function placeMark({ index, mark, segment }: MidPoint, sample: number | null): Edit {
  return { type: 'placeMark', index, mark, sample: sample === null ? null : insideSegment(segment, sample) }
}

export function nudge(ms: number): void {
  const { editor, scene, selection, span } = context()
  const sample = span.startSample + Math.sign(ms) * msToSamples(Math.abs(ms), scene.sampleRate)
  if (selection.kind === 'boundary')
    editor.edit({ type: 'move', tier: selection.tier, index: selection.index, sample })
  if (selection.kind === 'mark') editor.edit(placeMark(scene.midPoints[selection.position]!, sample))
}

/** A selected stretch gets a boundary at each end. Where there is nothing to insert, the label is edited. */
export function insertBoundary(): void {
  const { editor, scene, span } = context()
  const tier = editor.activeTier
  const itemsNow = () => editor.scene!.tiers[tier]!.items
  const isFree = (sample: number) =>
    sample < scene.sampleCount && itemsNow()[indexAt(itemsNow(), sample)]?.sample !== sample
  if (editor.selection.kind === 'range') {
    if (!isFree(span.startSample) && !isFree(span.endSample)) {
      return useNotices().tell('Click in the signal where the new boundary should go.')
    }
    for (const sample of [span.endSample, span.startSample])
      if (isFree(sample)) editor.edit({ type: 'insert', tier, sample })
    editor.select({ kind: 'boundary', tier, index: indexAt(itemsNow(), span.startSample) })
  }
  startRelabel()
}

export function deleteSelected(): void {
  const { editor, scene, selection, span } = context()
  if (selection.kind === 'join') setBreakLevel(null)
  if (selection.kind === 'mark') editor.edit(placeMark(scene.midPoints[selection.position]!, null))
  if (selection.kind === 'boundary') {
    editor.edit({ type: 'delete', tier: selection.tier, index: selection.index })
    editor.select(cursorAt(span.startSample))
  }
}

export function startRelabel(): void {
  const { editor, selection, span } = context()
  if (!('tier' in selection)) return
  if (span.endSample < editor.view.startSample || span.startSample > editor.view.endSample)
    editor.reveal(span)
  editor.beginRelabel(selection.tier, selection.index)
}

export function setBreakLevel(level: BreakLevel | null): void {
  const { editor, scene, selection, span } = context()
  const join = joinOfSelection(scene, selection, span)
  if (join) editor.edit({ type: 'setBreak', index: join.phone.firstIndex, level })
}
