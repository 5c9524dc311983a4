<script setup lang="ts">
import { AudioLines, CheckCheck, ChevronDown, ChevronUp } from 'lucide-vue-next'
import { computed, onBeforeUnmount, onMounted, watch } from 'vue'
import { formatCount } from '../app/format.ts'
import { useStudio } from '../app/studio.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useEditor } from '../editor/editor.ts'
import UtteranceEditor from '../editor/UtteranceEditor.vue'
import HitSheet from '../search/HitSheet.vue'
import { useSearch } from '../search/search.ts'
import SearchPanel from '../search/SearchPanel.vue'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import FilterSidebar from '../widgets/FilterSidebar.vue'
import StatusMark from '../widgets/StatusMark.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { returnToBookmark, setBookmark } from './bookmark.ts'

const [corpus, editor, search, studio] = [useCorpus(), useEditor(), useSearch(), useStudio()]
const row = computed(() => corpus.rows.find(({ id }) => id === editor.utteranceId))
const doneCount = computed(() => corpus.totals.byStatus.done?.length ?? 0)

onMounted(returnToBookmark)
onBeforeUnmount(setBookmark)
watch(
  () => corpus.rows.length,
  async () => {
    const first = row.value ?? corpus.shown.find(({ status }) => status !== 'done') ?? corpus.rows[0]
    if (first && !editor.annotation && !editor.isLoading) await editor.open(first.id)
  },
  { immediate: true },
)
</script>

<template>
  <EmptyState
    v-if="corpus.isLoaded && corpus.rows.length === 0"
    :icon="AudioLines"
    title="Nothing to label yet"
  >
    Import recordings, and they open here with their labels.
    <template #actions
      ><button class="button" @click="studio.workspace = 'Corpus'">Go to Corpus</button></template
    >
  </EmptyState>
  <div v-else class="fill panes">
    <SearchPanel v-if="search.isOpen" />
    <FilterSidebar v-else v-model="corpus.listing.query" placeholder="Filter" label="Filter by name or text">
      <VirtualList
        v-slot="{ item }"
        :items="corpus.shown"
        :current-index="corpus.shown.findIndex(({ id }) => id === editor.utteranceId)"
        :row-px="26"
        label="Utterances"
      >
        <button
          class="list-row"
          :aria-current="item.id === editor.utteranceId"
          :title="`${item.stem}\n${item.text}`"
          @mousedown.prevent
          @click="editor.open(item.id)"
        >
          <StatusMark :status="item.status" />
          <span class="clip stem">{{ item.stem }}</span>
        </button>
      </VirtualList>
      <template #footer>
        {{ formatCount(doneCount) }} of {{ formatCount(corpus.rows.length) }} done
        <progress :value="doneCount" :max="corpus.rows.length || 1" />
      </template>
    </FilterSidebar>
    <HitSheet v-if="search.isOpen && search.isSheetShown" />
    <div v-else class="fill column">
      <div class="bar">
        <h2 class="stem">{{ row?.stem }}</h2>
        <p class="fill text" :title="row?.text">{{ row?.text }}</p>
        <CommandButton command="utterance.done" framed class="status">
          <StatusMark :status="row?.status ?? 'automatic'" named />
        </CommandButton>
        <CommandButton command="utterance.previous" :icon="ChevronUp" />
        <CommandButton command="utterance.next" :icon="ChevronDown" />
        <CommandButton command="utterance.doneAndNext" :icon="CheckCheck" framed class="primary"
          >Done, next</CommandButton
        >
      </div>
      <UtteranceEditor />
    </div>
  </div>
</template>

<style scoped>
.stem {
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.text {
  display: -webkit-box;
  margin: 0 6px;
  overflow: hidden;
  font-size: 14px;
  line-height: 18px;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
.status {
  width: 96px;
}
progress {
  width: 100%;
  margin: 4px 0 5px;
}
</style>
