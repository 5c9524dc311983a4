<script setup lang="ts">
import { CircleCheck } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import type { Coverage } from '../../common/api/speak.ts'
import { sum } from '../../common/numbers.ts'
import { MOST_SHOWN_MISSING } from '../../common/coverage.ts'
import { formatCount, formatShare } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import ColourKey from '../widgets/ColourKey.vue'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { useCoverage } from './coverage.ts'
import { FIT_NAMES, FITS, type Fit } from './matches.ts'

const FALLBACKS = FIT_NAMES.filter((fit) => fit !== 'exact')

const { coverage } = defineProps<{ coverage: Coverage }>()
const { hear } = useCoverage()
const only = ref<Fit | ''>('')
const fits = computed(() => (only.value ? [only.value] : FALLBACKS))
const shown = computed(() =>
  coverage.missing.filter(({ match }) => fits.value.includes(match)).slice(0, MOST_SHOWN_MISSING),
)
const total = computed(() => sum(fits.value.map((fit) => coverage.triphones[fit])))
</script>

<template>
  <EmptyState v-if="coverage.missing.length === 0" :icon="CircleCheck" :title="t('No triphone is missing')" />
  <section v-else class="fill column">
    <div class="bar">
      <h2>{{ t('Commonest missing triphones') }}</h2>
      <span class="fill muted">{{ formatShare(shown.length, total) }}</span>
      <select v-model="only" :aria-label="t('Best match')">
        <option value="">{{ t('All matches') }}</option>
        <option v-for="fit in FALLBACKS" :key="fit" :value="fit" :disabled="coverage.triphones[fit] === 0">
          {{ t(FITS[fit].title) }}
        </option>
      </select>
      <CommandButton command="coverage.export" framed>{{ t('All as CSV…') }}</CommandButton>
    </div>
    <VirtualList v-slot="{ item }" :items="shown" :label="t('Commonest missing triphones')">
      <button class="list-row" :title="t('Hear its fallback in Speak')" @click="hear(item)">
        <strong class="name clip">{{ item.name }}</strong>
        <span class="number count">{{ formatCount(item.count) }}</span>
        <span class="track">
          <i :style="{ width: `${(100 * item.count) / shown[0]!.count}%` }" />
        </span>
        <ColourKey class="fit" :colour="FITS[item.match].colour">{{ t(FITS[item.match].title) }}</ColourKey>
        <span class="example clip">{{ item.example }}</span>
        <span class="fill clip muted">{{ item.sentence }}</span>
      </button>
    </VirtualList>
  </section>
</template>

<style scoped>
.bar {
  border-top: 1px solid var(--line);
}
.bar,
.list-row {
  padding: 0 20px;
}
.name,
.example {
  flex: none;
  width: 120px;
}
.count {
  flex: none;
  width: 48px;
}
.track {
  flex: none;
  width: 14%;
  margin-right: 12px;
}
.track > i {
  display: block;
  min-width: 2px;
  height: 10px;
  border-radius: 2px;
  background: var(--line-strong);
}
.fit {
  flex: none;
  width: 96px;
}
</style>
