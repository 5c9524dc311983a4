<script setup lang="ts">
import { ArrowDown, ArrowUp, SearchX } from 'lucide-vue-next'
import { useEditor } from '../editor/editor.ts'
import { openInLabel } from '../label/navigation.ts'
import EmptyState from '../widgets/EmptyState.vue'
import StatusMark from '../widgets/StatusMark.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { useCorpus } from './corpus.ts'
import type { SortKey } from './utterance-order.ts'

const COLUMNS: { key: SortKey; title: string; isNumber?: boolean }[] = [
  { key: 'stem', title: 'Utterance' },
  { key: 'status', title: 'Status' },
  { key: 'seconds', title: 'Length', isNumber: true },
  { key: 'phones', title: 'Phones', isNumber: true },
  { key: 'sampleRate', title: 'Audio' },
  { key: 'text', title: 'Text' },
]

const [corpus, editor] = [useCorpus(), useEditor()]
const { listing } = corpus

function sortBy(key: SortKey): void {
  listing.isDescending = listing.sortKey === key && !listing.isDescending
  listing.sortKey = key
}
</script>

<template>
  <div class="fill column">
    <div class="columns head">
      <button
        v-for="{ key, title, isNumber } in COLUMNS"
        :key="key"
        class="heading"
        :class="{ right: isNumber }"
        :aria-label="`Sort by ${title}`"
        @click="sortBy(key)"
      >
        {{ title }}
        <component
          :is="listing.isDescending ? ArrowDown : ArrowUp"
          v-if="listing.sortKey === key"
          :size="12"
        />
      </button>
    </div>
    <VirtualList
      v-if="corpus.shown.length > 0"
      v-slot="{ item }"
      :items="corpus.shown"
      :current-index="corpus.shown.findIndex((row) => row.id === editor.utteranceId)"
      label="Utterances"
    >
      <button
        class="list-row columns"
        :aria-current="item.id === editor.utteranceId"
        @click="openInLabel(item.id)"
      >
        <span class="clip stem">{{ item.stem }}</span>
        <StatusMark :status="item.status" named />
        <span class="number">{{ item.seconds.toFixed(2) }} s</span>
        <span class="number">{{ item.phones }}</span>
        <span class="muted audio">{{ item.sampleRate / 1000 }} kHz{{ item.hasLx ? ' + Lx' : '' }}</span>
        <span class="clip" :title="item.text">{{ item.text }}</span>
      </button>
    </VirtualList>
    <EmptyState v-else :icon="SearchX" title="No utterance matches">
      <template #actions>
        <button class="button" @click="Object.assign(listing, { query: '', status: null })">
          Clear the filter
        </button>
      </template>
    </EmptyState>
  </div>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: 150px 84px 64px 60px 124px minmax(0, 1fr);
  gap: 12px;
  padding: 0 12px;
  border-bottom: 1px solid var(--hover);
}
.head {
  flex: none;
  height: 28px;
  border-color: var(--line);
  background: var(--panel);
}
.head button {
  gap: 3px;
}
.head .right {
  flex-direction: row-reverse;
}
.head :nth-child(5),
.audio {
  padding-left: 20px;
}
.stem {
  font-weight: 550;
  font-variant-numeric: tabular-nums;
}
</style>
