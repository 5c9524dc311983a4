import { PHONE_TIER, phoneItems } from '../../common/annotation.ts'
import type { QueueEntry } from '../../common/api/review.ts'
import { clamp } from '../../common/numbers.ts'
import { msToSamples } from '../../common/time.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useNotices } from '../app/notices.ts'
import { preference } from '../app/preferences.ts'
import { play } from '../editor/actions/listening.ts'
import { useEditor } from '../editor/editor.ts'
import { cursorAt } from '../editor/scene.ts'
import { viewOfPlace } from '../editor/view.ts'
import { focusOn } from '../search/stepping.ts'
import { isOpen, placeOf, sampleOf } from './listing.ts'
import { useQueue } from './queue.ts'
import { useSighting } from './sighting.ts'

/** Each side is heard to the end of its phone, but within these limits: one short phone is only a click. */
const HEARD_MS = { least: 150, most: 350 }

export const playsEntries = preference('review.playsEntries', true)

function hear(): Promise<void> | undefined {
  const [{ annotation, sound }, entry, { index }] = [useEditor(), useQueue().current!, useSighting()]
  if (sound!.samples.blocks.problem) return
  const items = index < 0 ? [] : phoneItems(annotation!)
  const at = items[index]?.sample ?? entry.sample
  const [least, most] = [HEARD_MS.least, HEARD_MS.most].map((ms) => msToSamples(ms, entry.sampleRate))
  const reachTo = (edge = at) => clamp(Math.abs(edge - at), least!, most!)
  return play({
    startSample: at - reachTo(items[index - 1]?.sample),
    endSample: at + reachTo(items[index + 1]?.sample),
  })
}

/** Shows an entry zoomed, with its boundary selected and ready to be corrected. */
export async function showEntry(
  entry: QueueEntry,
  { isHeard = playsEntries.value, takesFocus = true } = {},
): Promise<void> {
  const [editor, queue, sighting] = [useEditor(), useQueue(), useSighting()]
  const place = placeOf(entry)
  editor.finishRelabel(true)
  queue.goTo(entry)
  if (editor.isLoading || editor.shownId !== entry.utteranceId)
    await editor.open(entry.utteranceId, () => place)
  else editor.view = viewOfPlace(place, editor.annotation!)
  if (queue.currentId !== entry.id || editor.utteranceId !== entry.utteranceId) return
  if (editor.isLoading) return editor.loaded().then(() => showEntry(entry, { isHeard, takesFocus }))

  const { index } = sighting
  editor.select(index > 0 ? { kind: 'boundary', tier: PHONE_TIER, index } : cursorAt(sampleOf(entry)))
  if (isHeard && editor.isShown) void hear()
  if (takesFocus) await focusOn('[data-editor]')
}

export const showEntryNumbered = async (entryId: number): Promise<void> =>
  showEntry(await call('review/entry', { entryId }))

export async function goOn(): Promise<void> {
  const queue = useQueue()
  if (queue.ahead.length === 0) await queue.refresh('more')
  const next = queue.ahead[0] ?? queue.rows.find((row) => queue.isToVisit(row) && row.id !== queue.currentId)
  if (!next) {
    const isLeftOpen = queue.current && queue.isToVisit(queue.current)
    return useNotices().tell(t(isLeftOpen ? 'This is the last entry.' : 'Nothing is left in this list.'))
  }
  if (queue.ahead.length === 0) useNotices().tell(t('That was the end of the list. These were passed over.'))
  await showEntry(next)
  void queue.refresh('tail', false)
}

export function goBack(): unknown {
  const { rows, position } = useQueue()
  return position > 0 ? showEntry(rows[position - 1]!) : useNotices().tell(t('This is the first entry.'))
}

/** Only a boundary that has been seen is confirmed. One that is out of sight is brought back instead. */
export function confirmAndGoOn(): unknown {
  const [editor, { current }, sighting] = [useEditor(), useQueue(), useSighting()]
  if (!current || !isOpen(current)) return goOn()
  if (!sighting.isInSight) return showEntry(current)
  if (!sighting.hasBeenSeen()) return
  editor.edit({ type: 'confirm', tier: PHONE_TIER, index: sighting.index })
  return goOn()
}

export function takeModelPlace(): unknown {
  const [editor, entry, { index, hasBeenSeen }] = [useEditor(), useQueue().current!, useSighting()]
  if (!hasBeenSeen()) return
  const [items, sample] = [phoneItems(editor.annotation!), entry.modelSample!]
  // A move would stop at the neighbour, and leave a phone of one sample.
  if (sample <= items[index - 1]!.sample || sample >= (items[index + 1]?.sample ?? Infinity))
    return useNotices().tell(t("The model's place lies beyond the next boundary. Move that one first."))
  editor.edit({ type: 'move', tier: PHONE_TIER, index, sample })
  editor.select({ kind: 'boundary', tier: PHONE_TIER, index })
  return playsEntries.value && hear()
}

/** Where the user has zoomed or scrolled round the boundary, the view stays. */
export const replay = (): unknown =>
  useSighting().isInSight ? hear() : showEntry(useQueue().current!, { isHeard: true })

/** Undo opens the utterance of the step that it took back, and the queue goes there too. */
export async function followUndo(entry: QueueEntry | undefined): Promise<void> {
  const [editor, queue] = [useEditor(), useQueue()]
  await editor.loaded()
  const isIdle = !editor.draft && !editor.relabelling
  if (entry && isIdle && entry.utteranceId === editor.shownId && entry.id !== queue.currentId)
    await showEntry(entry)
}
