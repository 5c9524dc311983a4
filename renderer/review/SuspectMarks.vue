<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import { indexAt, phoneItems } from '../../common/annotation.ts'
import type { ReviewOutputs } from '../../common/api/review.ts'
import { call } from '../app/api.ts'
import { useEditor } from '../editor/editor.ts'
import type { Painter } from '../editor/lanes/canvas.ts'
import LaneCanvas from '../editor/lanes/LaneCanvas.vue'
import { xOf } from '../editor/view.ts'
import { theme } from '../widgets/theme.ts'
import { useQueue } from './queue.ts'

/** Half a mark's width, at a score of 0 and what a score of 1 adds. */
const [LEAST_PX, BY_SCORE_PX] = [3, 4]

const [editor, queue] = [useEditor(), useQueue()]
const marks = shallowRef<ReviewOutputs['review/marks']>([])

watch(
  [() => editor.shownId, () => queue.summary?.id],
  async ([id], _, onCleanup) => {
    let isWanted = true
    onCleanup(() => (isWanted = false))
    marks.value = []
    // A lost connection is told elsewhere.
    const found = id === null ? [] : await call('review/marks', { id }).catch(() => [])
    if (isWanted) marks.value = found
  },
  { immediate: true },
)

const paint = computed((): Painter => {
  const [{ axis, scene }, shown] = [editor, marks.value]
  return (context) => {
    if (scene!.status === 'done') return
    const items = phoneItems(scene!)
    context.fillStyle = theme('suspect')
    for (const { sample, score } of shown) {
      const item = items[indexAt(items, sample)]
      if (item?.sample !== sample || item.by !== undefined) continue
      const [x, halfPx] = [xOf(axis, sample), LEAST_PX + BY_SCORE_PX * score]
      context.fill(new Path2D(`M${x - halfPx} 0h${2 * halfPx}L${x} ${1.4 * halfPx}z`))
    }
  }
})
</script>

<template>
  <LaneCanvas :paint="paint" />
</template>
