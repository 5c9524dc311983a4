<script setup lang="ts">
import { ScanSearch } from 'lucide-vue-next'
import { computed } from 'vue'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { useCorpus } from '../corpus/corpus.ts'
import RemarkMarks from '../corpus/RemarkMarks.vue'
import { useEditor } from '../editor/editor.ts'
import CommandButton from '../widgets/CommandButton.vue'
import FilterSidebar from '../widgets/FilterSidebar.vue'
import StatusMark from '../widgets/StatusMark.vue'
import VirtualList from '../widgets/VirtualList.vue'

const [corpus, editor] = [useCorpus(), useEditor()]
const doneCount = computed(() => corpus.totals.byStatus.done?.length ?? 0)
</script>

<template>
  <FilterSidebar
    v-model="corpus.listing.query"
    :placeholder="t('Filter')"
    :label="t('Filter by name or text')"
  >
    <VirtualList
      v-slot="{ item }"
      :items="corpus.shown"
      :current-index="corpus.shownIndexOf(editor.utteranceId)"
      :row-px="26"
      :label="t('Utterances')"
    >
      <button
        class="list-row"
        :aria-current="item.id === editor.utteranceId"
        :title="`${item.stem}\n${item.text}`"
        @mousedown.prevent
        @click="editor.open(item.id)"
      >
        <StatusMark :status="item.status" />
        <span class="fill clip stem">{{ item.stem }}</span>
        <RemarkMarks :row="item" />
      </button>
    </VirtualList>
    <template #footer>
      <CommandButton command="review.queue" :icon="ScanSearch" framed class="review">{{
        t('Review queue')
      }}</CommandButton>
      {{
        t('{done} of {total} done', { done: formatCount(doneCount), total: formatCount(corpus.rows.length) })
      }}
      <progress :value="doneCount" :max="corpus.rows.length || 1" :aria-label="t('Utterances done')" />
    </template>
  </FilterSidebar>
</template>

<style scoped>
.stem {
  font-variant-numeric: tabular-nums;
}
.review {
  margin: 3px 0 6px;
  color: var(--ink);
  font-size: 13px;
}
progress {
  width: 100%;
  margin: 4px 0 5px;
}
</style>
