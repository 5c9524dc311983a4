<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { AudioLines, LayoutGrid } from 'lucide-vue-next'
import { computed, onBeforeUnmount, useTemplateRef, watch } from 'vue'
import { runCommand } from '../app/command-queue.ts'
import { t } from '../app/i18n.ts'
import { usePlayer } from '../app/player.ts'
import { useSize } from '../editor/lanes/canvas.ts'
import EmptyState from '../widgets/EmptyState.vue'
import HitCell from './HitCell.vue'
import { useSearch } from './search.ts'
import { CELL, cellAfter, windowOf } from './sheet-geometry.ts'
import { openHit } from './stepping.ts'

const [search, player] = [useSearch(), usePlayer()]
const scroller = useTemplateRef('scroller')
const size = useSize(scroller)
const columns = computed(() => Math.max(1, Math.floor(size.value.widthPx / CELL.leastWidthPx)))
const rowCount = computed(() => (size.value.widthPx > 0 ? Math.ceil(search.hits.length / columns.value) : 0))
const rows = useVirtualizer(
  computed(() => ({
    count: rowCount.value,
    getScrollElement: () => scroller.value,
    estimateSize: () => CELL.heightPx,
    overscan: 1,
  })),
)
const cellsOf = (row: number) =>
  search.hits
    .slice(row * columns.value, (row + 1) * columns.value)
    .map((hit, column) => ({ hit, position: row * columns.value + column }))
const currentRow = computed(() => Math.floor(search.current / columns.value))
const isCurrentDrawn = computed(() =>
  rows.value.getVirtualItems().some(({ index }) => index === currentRow.value),
)

function play(position: number, withContext: boolean): Promise<void> {
  const hit = search.hits[position]!
  search.current = position
  return player.playPlace(hit, withContext ? windowOf(hit) : hit)
}

function onKey(event: KeyboardEvent): unknown {
  if (event.ctrlKey || event.metaKey || event.altKey || search.hits.length === 0) return
  const rowsInView = Math.max(1, Math.floor(size.value.heightPx / CELL.heightPx))
  const next = cellAfter(event.key, search.current, {
    count: search.hits.length,
    columns: columns.value,
    rowsInView,
  })
  if (next === undefined && event.key !== 'Enter' && event.code !== 'Space') return
  event.preventDefault()
  if (next !== undefined) return (search.current = next)
  const position = Math.max(0, search.current)
  return event.key === 'Enter' ? openHit(position) : play(position, event.shiftKey)
}

watch(
  [currentRow, columns, () => rowCount.value > 0, () => search.listCount],
  () => rows.value.scrollToIndex(Math.max(0, currentRow.value)),
  { flush: 'post' },
)
watch(
  () => rows.value.getVirtualItems().at(-1)?.index === rowCount.value - 1,
  (isAtEnd) => isAtEnd && search.fetchMore(),
)
onBeforeUnmount(player.stop)
</script>

<template>
  <section class="fill column" :aria-label="t('Sheet of hits')">
    <div class="bar">
      <h2>{{ t('Sheet of hits') }}</h2>
      <p class="fill clip muted">
        {{ t('Click or Enter opens a hit. Right-click or Space plays it, with Shift in its context.') }}
      </p>
      <button class="button" @click="runCommand('search.sheet')">
        <AudioLines :size="15" />{{ t('Back to the editor') }}
      </button>
    </div>
    <EmptyState
      v-if="search.hits.length === 0 && !search.isSearching"
      :icon="LayoutGrid"
      :title="t('No hits to show')"
    >
      {{ t('Each hit of a search is shown here as a small spectrogram.') }}
    </EmptyState>
    <div
      v-show="search.hits.length > 0"
      ref="scroller"
      class="fill scroller"
      role="listbox"
      tabindex="0"
      data-sheet
      :aria-label="t('Hits')"
      :aria-activedescendant="isCurrentDrawn ? `hit-${search.current}` : undefined"
      @keydown="onKey"
      @contextmenu.prevent
    >
      <div class="rows" :style="{ height: `${rows.getTotalSize()}px`, '--columns': columns }">
        <div
          v-for="{ index, start } in rows.getVirtualItems()"
          :key="index"
          class="cells"
          :style="{ top: `${start}px`, height: `${CELL.heightPx}px` }"
        >
          <HitCell
            v-for="{ hit, position } in cellsOf(index)"
            :id="`hit-${position}`"
            :key="position"
            :hit="hit"
            :aria-selected="position === search.current"
            :aria-posinset="position + 1"
            :aria-setsize="search.total"
            @click="openHit(position)"
            @contextmenu="play(position, $event.shiftKey)"
          />
        </div>
      </div>
    </div>
  </section>
</template>

<style scoped>
.scroller {
  padding: 0 4px;
  overflow-y: auto;
  scrollbar-gutter: stable;
  background: var(--paper);
}
.rows {
  position: relative;
}
.cells {
  position: absolute;
  display: grid;
  grid-template: minmax(0, 1fr) / repeat(var(--columns), minmax(0, 1fr));
  width: 100%;
  contain: strict;
}
.cells > [aria-selected='true'] {
  outline: 2px solid var(--accent);
}
</style>
