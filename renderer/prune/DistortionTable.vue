<script setup lang="ts">
import type { EvaluationRow } from '../../common/api/evaluation.ts'
import { formatPercent } from '../../common/numbers.ts'
import { METHOD_NAMES, PRUNING_METHODS } from '../../common/pruning.ts'
import { t } from '../app/i18n.ts'
import { MEASURES, tableOf, unprunedOf, type Measure } from './curves.ts'
import { useDistortion } from './distortion.ts'

defineProps<{ rows: EvaluationRow[]; measure: Measure }>()

const distortion = useDistortion()
</script>

<template>
  <table class="number" :aria-label="t(MEASURES[measure].title)">
    <thead>
      <tr class="heading">
        <th scope="col">{{ t('Removed') }}</th>
        <th v-for="method in PRUNING_METHODS" :key="method" scope="col">{{ METHOD_NAMES[method] }}</th>
      </tr>
    </thead>
    <tbody>
      <tr>
        <th scope="row">0%</th>
        <td v-for="method in PRUNING_METHODS" :key="method" class="unpruned">
          {{ unprunedOf(rows)[measure].toFixed(MEASURES[measure].decimals) }}<span class="rise" />
        </td>
      </tr>
      <tr v-for="({ rate, cells }, at) in tableOf(rows, measure)" :key="at">
        <th scope="row">{{ formatPercent(rate) }}</th>
        <td v-for="{ method, value, rise, isLowest } in cells" :key="method">
          <button
            :class="{ lowest: isLowest }"
            :title="
              t('Prune by {method} at {share}', { method: METHOD_NAMES[method], share: formatPercent(rate) })
            "
            @click="distortion.takeToPrune(method, rate)"
          >
            {{ value }}<span class="rise muted">{{ rise }}</span>
          </button>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  border-collapse: collapse;
}
th,
td {
  height: 25px;
  padding: 0;
  border-bottom: 1px solid var(--line);
}
th {
  font-weight: 550;
}
thead th + th {
  padding-right: 58px;
}
button {
  gap: 0;
  height: 24px;
  border-radius: 4px;
}
button,
.unpruned {
  padding: 0 4px;
}
button:hover {
  background: var(--hover);
}
.lowest {
  font-weight: 700;
}
.rise {
  display: inline-block;
  width: 54px;
  font-size: 11px;
  font-weight: 400;
  text-align: right;
}
</style>
