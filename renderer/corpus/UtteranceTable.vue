<script setup lang="ts">
import { ArrowDown, ArrowUp, SearchX } from 'lucide-vue-next'
import { t, type Message } from '../app/i18n.ts'
import { useEditor } from '../editor/editor.ts'
import { openInLabel } from '../label/navigation.ts'
import EmptyState from '../widgets/EmptyState.vue'
import StatusMark from '../widgets/StatusMark.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { useCorpus } from './corpus.ts'
import RemarkMarks from './RemarkMarks.vue'
import type { SortKey } from './utterance-order.ts'

const COLUMNS: { key: SortKey; title: Message; isNumber?: boolean }[] = [
  { key: 'stem', title: 'Utterance' },
  { key: 'status', title: 'Status' },
  { key: 'seconds', title: 'Length', isNumber: true },
  { key: 'phones', title: 'Phones', isNumber: true },
  { key: 'sampleRate', title: 'Audio' },
  { key: 'text', title: 'Text' },
  { key: 'remarks', title: 'Note' },
]

const [corpus, editor] = [useCorpus(), useEditor()]
const { listing } = corpus

function sortBy(key: SortKey): void {
  listing.isDescending = listing.sortKey === key && !listing.isDescending
  listing.sortKey = key
}
</script>

<template>
  <div class="fill column table" :class="{ noted: corpus.totals.noted > 0 }">
    <div class="columns head">
      <button
        v-for="{ key, title, isNumber } in COLUMNS"
        :key="key"
        class="heading"
        :class="{ right: isNumber }"
        :aria-label="t('Sort by {column}', { column: t(title) })"
        :aria-pressed="listing.sortKey === key"
        @click="sortBy(key)"
      >
        {{ t(title) }}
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
      :current-index="corpus.shownIndexOf(editor.utteranceId)"
      :label="t('Utterances')"
    >
      <button
        class="list-row columns"
        :aria-current="item.id === editor.utteranceId"
        @click="openInLabel(item.id)"
      >
        <span class="clip stem">{{ item.stem }}</span>
        <StatusMark :status="item.status" named />
        <span class="number">{{ t('{seconds} s', { seconds: item.seconds.toFixed(2) }) }}</span>
        <span class="number">{{ item.phones }}</span>
        <span class="muted audio">{{ item.sampleRate / 1000 }} kHz{{ item.hasLx ? ' + Lx' : '' }}</span>
        <span class="clip" :title="item.text">{{ item.text }}</span>
        <span class="row">
          <RemarkMarks :row="item" />
          <span class="clip" :title="item.note">{{ item.note }}</span>
        </span>
      </button>
    </VirtualList>
    <EmptyState v-else :icon="SearchX" :title="t('No utterance matches')">
      <template #actions>
        <button class="button" @click="corpus.showOnly({})">{{ t('Clear the filter') }}</button>
      </template>
    </EmptyState>
  </div>
</template>

<style scoped>
.table {
  --note-width: 48px;
  container-type: inline-size;
}
.noted {
  --note-width: minmax(0, 1fr);
}
.columns {
  display: grid;
  grid-template-columns: 140px 90px 58px 52px 116px minmax(0, 2fr) var(--note-width);
  gap: 12px;
  padding: 0 12px;
  border-bottom: 1px solid var(--hover);
}
/* The same gutter as the list's, so that the columns line up. */
.head {
  flex: none;
  height: 28px;
  overflow: hidden;
  border-color: var(--line);
  background: var(--panel);
  scrollbar-gutter: stable;
  scrollbar-width: thin;
}
.head button {
  gap: 3px;
}
.head .right {
  flex-direction: row-reverse;
}
.head :nth-child(5),
.audio {
  padding-left: 12px;
}
.stem {
  font-weight: 550;
  font-variant-numeric: tabular-nums;
}
/* Beside a panel in a small window, the text matters more than the phone count and the rate. */
@container (width < 760px) {
  .columns {
    grid-template-columns: 120px 90px 58px minmax(0, 2fr) var(--note-width);
  }
  .columns > :nth-child(4),
  .columns > :nth-child(5) {
    display: none;
  }
}
</style>
