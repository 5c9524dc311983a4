<script setup lang="ts" generic="Item">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, nextTick, onMounted, useTemplateRef, watch } from 'vue'
import { useListKeys } from './list-keys.ts'

const {
  items,
  rowPx = 28,
  currentIndex = -1,
  rowsAhead = 0,
} = defineProps<{
  items: readonly Item[]
  label: string
  rowPx?: number
  /** Kept in view. */
  currentIndex?: number
  /** So many after the current one are kept in view too, where there is room. */
  rowsAhead?: number
}>()
defineSlots<{ default(row: { item: Item; index: number }): unknown }>()

const scroller = useTemplateRef('scroller')
const list = useVirtualizer(
  computed(() => {
    // Asked for once a row, a prop would be tracked as many times.
    const sizePx = rowPx
    return {
      count: items.length,
      getScrollElement: () => scroller.value,
      estimateSize: () => sizePx,
      overscan: 4,
    }
  }),
)
const onKey = useListKeys(
  scroller,
  () => items.length,
  (index) => list.value.scrollToIndex(index),
)

function showCurrent(): void {
  if (currentIndex < 0) return
  const room = Math.floor((scroller.value?.clientHeight ?? 0) / rowPx) - 1
  const isAbove = currentIndex * rowPx < (scroller.value?.scrollTop ?? 0)
  list.value.scrollToIndex(currentIndex + (isAbove ? 0 : Math.max(0, Math.min(rowsAhead, room))))
}
// The virtualizer learns of its element a tick after the mount.
onMounted(() => nextTick(showCurrent))
watch(() => currentIndex, showCurrent, { flush: 'post' })
</script>

<template>
  <div ref="scroller" class="scroller fill" @keydown="onKey">
    <ul :aria-label="label" :style="{ height: `${list.getTotalSize()}px`, '--row': `${rowPx}px` }">
      <li
        v-for="{ index, start } in list.getVirtualItems()"
        :key="index"
        :data-index="index"
        :aria-posinset="index + 1"
        :aria-setsize="items.length"
        :style="{ top: `${start}px` }"
      >
        <slot v-if="index < items.length" :item="items[index]!" :index="index" />
      </li>
    </ul>
  </div>
</template>

<style scoped>
.scroller {
  overflow-y: auto;
  scrollbar-gutter: stable;
  scrollbar-width: thin;
}
ul {
  position: relative;
}
li {
  position: absolute;
  width: 100%;
}
</style>
