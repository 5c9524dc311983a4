<script setup lang="ts">
import { MousePointerClick } from 'lucide-vue-next'
import { computed } from 'vue'
import { symbolsOf } from '../../common/phone-set.ts'
import { t } from '../app/i18n.ts'
import EmptyState from '../widgets/EmptyState.vue'
import LackingLabels from './LackingLabels.vue'
import { usePhones } from './phones.ts'
import PhoneSetBar from './PhoneSetBar.vue'
import SymbolChart from './SymbolChart.vue'
import SymbolDetails from './SymbolDetails.vue'

const phones = usePhones()
const symbol = computed(
  () => phones.state && symbolsOf(phones.state.phoneSet).find((each) => each === phones.selected),
)
</script>

<template>
  <div v-if="phones.state" class="fill column">
    <PhoneSetBar :state="phones.state" />
    <div class="fill panes">
      <div class="fill column">
        <div class="fill symbols">
          <p v-if="phones.state.phoneSet.takesAnyLabel" class="warning">
            {{
              t(
                'No labels were imported, so any label is accepted. Choose or change the set, and others will be flagged.',
              )
            }}
          </p>
          <SymbolChart :phone-set="phones.state.phoneSet" />
        </div>
        <!-- Below the chart, so that its going does not move a symbol from under the pointer. -->
        <LackingLabels v-if="phones.lacking.length > 0" />
      </div>
      <aside class="side column" :aria-label="t('Symbol details')">
        <SymbolDetails v-if="symbol" :key="symbol" :phone-set="phones.state.phoneSet" :symbol="symbol" />
        <EmptyState v-else :icon="MousePointerClick" :title="t('Choose a symbol')">
          {{ t('Its class, aliases, features and similar contexts are edited here.') }}
        </EmptyState>
      </aside>
    </div>
  </div>
  <div v-else class="fill" />
</template>

<style scoped>
.symbols {
  padding: 4px 12px;
  overflow-y: auto;
  scrollbar-width: thin;
}
aside {
  width: clamp(320px, 21vw, 400px);
  overflow-y: auto;
}
</style>
