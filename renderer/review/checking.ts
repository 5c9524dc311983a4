import type { QueueFilter } from '../../common/api/review.ts'
import { call } from '../app/api.ts'
import { useJobs } from '../app/jobs.ts'
import { useStudio } from '../app/studio.ts'
import { useWrites } from '../app/writes.ts'
import { useEditor } from '../editor/editor.ts'
import { useSearch } from '../search/search.ts'
import { useQueue } from './queue.ts'
import { showEntry } from './stepping.ts'

/** The search takes the queue's place while it is open. */
export const isQueueShown = (): boolean =>
  useQueue().isOpen && useStudio().workspace === 'Label' && !useSearch().isOpen

function showPanel(): void {
  useStudio().workspace = 'Label'
  Object.assign(useSearch(), { isOpen: false, isSheetShown: false })
  useQueue().isOpen = true
}

async function resume(takesFocus = true): Promise<void> {
  const { current, ahead } = useQueue()
  const entry = current ?? ahead[0]
  if (entry && isQueueShown()) await showEntry(entry, { takesFocus })
}

export async function openQueue(): Promise<void> {
  const queue = useQueue()
  showPanel()
  await queue.refresh(queue.current ? undefined : 'list')
  await resume()
}

export async function listOnly(filter: QueueFilter, takesFocus: boolean): Promise<void> {
  const queue = useQueue()
  Object.assign(queue, { filter, showsFaults: false })
  await queue.refresh('list')
  await resume(takesFocus)
}

export async function check(): Promise<void> {
  const [editor, queue] = [useEditor(), useQueue()]
  showPanel()
  await Promise.all([queue.refresh(), useWrites().settled(), editor.loaded()])
  const { annotation } = editor
  if ((await useJobs().follow(await call('review/check', {}))) === undefined) return
  Object.assign(queue, { filter: 'open', showsFaults: false })
  await queue.refresh('list')
  // Somebody who has gone on working meanwhile is left at it.
  if (editor.annotation === annotation && !editor.draft && !editor.relabelling) await resume()
}
