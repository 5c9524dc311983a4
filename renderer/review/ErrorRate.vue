<script setup lang="ts">
import { computed } from 'vue'
import type { QueueSummary } from '../../common/api/review.ts'
import { t } from '../app/i18n.ts'
import { chartLook } from '../widgets/charts.ts'
import { ADVICE, describeInterval, describeRate } from './describe.ts'
import { toleranceMs, TOLERANCES_MS } from './queue.ts'
import RateChart from './RateChart.vue'

const { summary } = defineProps<{ summary: QueueSummary }>()
const rate = computed(() => summary.curve.at(-1))
</script>

<template>
  <section :aria-label="t('Rate of errors')">
    <p v-if="rate">
      <strong>{{ describeRate(rate) }}</strong> <span class="muted">({{ describeInterval(rate) }})</span>
      <span class="advice" :class="summary.verdict">{{ t(ADVICE[summary.verdict]) }}</span>
    </p>
    <p v-else class="muted">
      {{ t('As you review, this shows how often an entry is a real error, so that you know when to stop.') }}
    </p>
    <RateChart :key="chartLook()" :curve="summary.curve" />
    <div class="row muted">
      <span class="fill">{{ t('{count} reviewed', { count: summary.reviewed }) }}</span>
      <label
        class="row"
        :title="t('A boundary that was deleted, or has a new label beside it, is an error too.')"
      >
        {{ t('Error if moved over') }}
        <select v-model="toleranceMs">
          <option v-for="ms in TOLERANCES_MS" :key="ms" :value="ms">{{ ms }} ms</option>
        </select>
      </label>
    </div>
  </section>
</template>

<style scoped>
section {
  padding: 6px 10px 4px;
  border-top: 1px solid var(--line);
  font-size: 12px;
}
p {
  min-height: 36px;
}
.advice {
  display: block;
}
.rare {
  color: var(--good);
  font-weight: 600;
}
.common,
.aside {
  color: var(--hand);
}
label {
  gap: 5px;
}
select {
  height: 24px;
  color: var(--ink);
}
</style>
