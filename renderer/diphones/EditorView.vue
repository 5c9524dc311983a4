<script setup lang="ts">
import { Check, RotateCcw } from 'lucide-vue-next'
import { computed } from 'vue'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { useCorpus } from '../corpus/corpus.ts'
import UtteranceEditor from '../editor/UtteranceEditor.vue'
import FilterSidebar from '../widgets/FilterSidebar.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { useDiphones } from './diphones.ts'
import InstanceList from './InstanceList.vue'

const [diphones, corpus] = [useDiphones(), useCorpus()]
const row = computed(() => corpus.rows.find(({ id }) => id === diphones.viewed?.utteranceId))
</script>

<template>
  <div class="fill panes">
    <FilterSidebar v-model="diphones.query" :placeholder="t('a, a- or a-n')" :label="t('Filter diphones')">
      <VirtualList
        v-slot="{ item }"
        :items="diphones.shown"
        :current-index="diphones.shown.findIndex(diphones.isCurrent)"
        :row-px="26"
        :label="t('Diphones')"
      >
        <button class="list-row" :aria-current="diphones.isCurrent(item)" @click="diphones.pick(item)">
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
    <InstanceList v-if="diphones.listed" :type="diphones.listed" />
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
