<script setup lang="ts">
import type { Coverage } from '../../common/api/speak.ts'
import { sum } from '../../common/numbers.ts'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import ColourKey from '../widgets/ColourKey.vue'
import ShareBar from '../widgets/ShareBar.vue'
import { FIT_NAMES, FITS, percentOf, sharesOf } from './matches.ts'

const COUNTED = { phones: 'Phones', triphones: 'Distinct triphones' } as const

defineProps<{ coverage: Coverage }>()
</script>

<template>
  <div class="bars">
    <template v-for="(title, key) in COUNTED" :key>
      <span>{{ t(title) }}</span>
      <ShareBar :shares="sharesOf(coverage[key])" />
      <span class="number muted">{{ formatCount(sum(Object.values(coverage[key]))) }}</span>
    </template>
  </div>
  <table class="plain-table" :aria-label="t('Matches')">
    <thead>
      <tr class="heading">
        <th colspan="2">{{ t('Best match') }}</th>
        <th v-for="(title, key) in COUNTED" :key colspan="2" class="number">{{ t(title) }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="fit in FIT_NAMES" :key="fit">
        <th scope="row">
          <ColourKey :colour="FITS[fit].colour">{{ t(FITS[fit].title) }}</ColourKey>
        </th>
        <td class="muted">
          {{ t(FITS[fit].meaning) }}{{ fit === 'lacking' && coverage.lackingPhones.length > 0 ? ':' : '' }}
          <strong v-if="fit === 'lacking'">{{ coverage.lackingPhones.join(' ') }}</strong>
        </td>
        <template v-for="(_, key) in COUNTED" :key>
          <td class="number muted">{{ formatCount(coverage[key][fit]) }}</td>
          <td class="number">{{ percentOf(coverage[key], fit) }}</td>
        </template>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.bars {
  display: grid;
  grid-template-columns: auto 1fr auto;
  align-items: center;
  gap: 8px 12px;
  --bar-height: 28px;
}
th,
td {
  padding: 2px 0;
}
th:not(.number) {
  padding-right: 12px;
}
tbody th {
  width: 112px;
}
td.number {
  width: 72px;
}
strong {
  color: var(--bad);
}
</style>
