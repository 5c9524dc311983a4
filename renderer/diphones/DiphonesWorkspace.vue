<script setup lang="ts">
import { Check, Grid2x2, RotateCcw } from 'lucide-vue-next'
import { computed, watch } from 'vue'
import NeedsLabels from '../align/NeedsLabels.vue'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { useStudio } from '../app/studio.ts'
import { useWrites } from '../app/writes.ts'
import { useCorpus } from '../corpus/corpus.ts'
import UtteranceEditor from '../editor/UtteranceEditor.vue'
import EmptyState from '../widgets/EmptyState.vue'
import FilterSidebar from '../widgets/FilterSidebar.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { useDiphones } from './diphones.ts'
import InstanceList from './InstanceList.vue'

const [diphones, writes, corpus, studio] = [useDiphones(), useWrites(), useCorpus(), useStudio()]
const row = computed(() => corpus.rows.find(({ id }) => id === diphones.viewed?.utteranceId))

// Each stored edit replaces the history, and may have moved or renamed a listed instance.
watch(
  () => writes.history,
  (_, before) => diphones.load(before !== undefined),
  { immediate: true },
)
</script>

<template>
  <NeedsLabels v-if="corpus.lacksLabels" />
  <EmptyState v-else-if="diphones.types?.length === 0" :icon="Grid2x2" :title="t('No diphones yet')">
    {{
      t(
        'A diphone runs from the middle of one phone to the middle of the next. Import recordings with phone labels, and Madi marks them all.',
      )
    }}
    <template #actions
      ><button class="button" @click="studio.workspace = 'Corpus'">{{ t('Go to Corpus') }}</button></template
    >
  </EmptyState>
  <div v-else-if="diphones.types" class="fill panes">
    <FilterSidebar v-model="diphones.query" :placeholder="t('a, a- or a-n')" :label="t('Filter diphones')">
      <VirtualList
        v-slot="{ item }"
        :items="diphones.shown"
        :current-index="diphones.shown.findIndex((type) => type === diphones.current)"
        :row-px="26"
        :label="t('Diphones')"
      >
        <button class="list-row" :aria-current="item === diphones.current" @click="diphones.pick(item)">
          <span class="fill clip">{{ legible(`${item.left} – ${item.right}`) }}</span>
          <Check
            v-if="item.chosenByHand"
            :size="13"
            class="hand"
            role="img"
            :aria-label="t('Chosen by hand')"
          />
          <span class="number muted">{{ formatCount(item.count) }}</span>
        </button>
      </VirtualList>
      <template #footer>{{
        t('{count} diphone | {count} diphones', { count: diphones.shown.length })
      }}</template>
    </FilterSidebar>
    <InstanceList v-if="diphones.current" :type="diphones.current" />
    <div v-if="diphones.viewed" class="fill column">
      <div class="bar">
        <h2>{{ row?.stem }}</h2>
        <p class="fill clip muted" :title="row?.text">{{ row?.text }}</p>
        <button v-if="diphones.viewed.chosenByHand" class="button" @click="diphones.choose(null)">
          <RotateCcw :size="14" />{{ t('Let Madi choose') }}
        </button>
        <button v-else class="button primary" @click="diphones.choose(diphones.viewed)">
          <Check :size="15" />{{ t('Use this one') }}
        </button>
      </div>
      <UtteranceEditor />
    </div>
  </div>
</template>

<style scoped>
.hand {
  color: var(--hand);
}
</style>
