import { defineStore } from 'pinia'
import { computed, watch } from 'vue'
import { phoneItems } from '../../common/annotation.ts'
import { findBoundary } from '../../common/review-outcome.ts'
import { useEditor } from '../editor/editor.ts'
import { useQueue } from './queue.ts'

/** Nobody reacts to a picture faster, so an earlier key was not meant for this entry. */
const LEAST_LOOK_MS = 200

/** Whether the current entry's boundary is before the user's eyes. */
export const useSighting = defineStore('sighting', () => {
  const [editor, queue] = [useEditor(), useQueue()]
  let paintedAt = Infinity

  /** Its index on the editor's phone tier, or -1. */
  const index = computed(() => {
    const entry = queue.current
    if (!entry || !editor.isShown || entry.utteranceId !== editor.shownId) return -1
    return findBoundary(phoneItems(editor.annotation!), entry.sample)
  })
  const isInSight = computed(() => {
    if (index.value < 0 || editor.utteranceId !== editor.shownId) return false
    const [{ sample }, { view, sound }] = [phoneItems(editor.annotation!)[index.value]!, editor]
    return (
      sample >= view.startSample &&
      sample <= view.endSample &&
      sound!.showsDetail(view) &&
      sound!.samples.has(view)
    )
  })
  /** The user has gone elsewhere, and the entry is not merely on its way. */
  const isAway = computed(() => !isInSight.value && !editor.isLoading)

  watch(
    () => isInSight.value && queue.currentId,
    (id, _, onCleanup) => {
      paintedAt = Infinity
      if (!id) return
      const frame = requestAnimationFrame(() => (paintedAt = performance.now()))
      onCleanup(() => cancelAnimationFrame(frame))
    },
    { flush: 'sync', immediate: true },
  )

  const hasBeenSeen = () => performance.now() - paintedAt >= LEAST_LOOK_MS
  return { index, isInSight, isAway, hasBeenSeen }
})
