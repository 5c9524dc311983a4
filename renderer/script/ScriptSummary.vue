<script setup lang="ts">
import { computed } from 'vue'
import type { Script } from '../../common/api/script.ts'
import { formatPercent } from '../../common/numbers.ts'
import { formatCount, formatShare } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import FigureChart from '../prune/FigureChart.vue'
import FigureRow from '../widgets/FigureRow.vue'
import { coverageChart } from './coverage-chart.ts'

const { script } = defineProps<{ script: Script }>()

const figures = computed(() => {
  const { covered, coveredBefore, textUnits } = script
  const random = script.randomCurve.at(-1)!
  const ofCorpus = coveredBefore > 0 ? [t('{count} in the corpus', { count: coveredBefore })] : []
  return [
    {
      name: t('Sentences to read'),
      value: formatCount(script.sentences.length),
      detail: t('{words} words, {phones} phones', {
        words: formatCount(script.words),
        phones: formatCount(script.phones),
      }),
    },
    {
      name: t(script.unit === 'triphone' ? 'Triphones covered' : 'Diphones covered'),
      value: formatPercent(covered / textUnits),
      detail: [formatShare(covered, textUnits), ...ofCorpus].join(' · '),
    },
    {
      name: t('Running text covered'),
      value: formatPercent(script.runningCoverage),
      detail: t('Each occurrence counts'),
    },
    {
      name: t('Random sentences for as much'),
      value: formatCount(random.sentences),
      detail: t('{phones} phones to read', { phones: formatCount(Math.round(random.phones)) }),
    },
  ]
})
</script>

<template>
  <div class="summary column">
    <FigureRow :figures="figures" />
    <div class="charts">
      <FigureChart
        :title="t('Coverage by sentences read')"
        :describe="() => coverageChart(script, 'sentences')"
      />
      <FigureChart :title="t('Coverage by phones read')" :describe="() => coverageChart(script, 'phones')" />
    </div>
  </div>
</template>

<style scoped>
.summary {
  gap: 14px;
  padding: 14px 20px 10px;
}
.charts {
  display: grid;
  grid-template: clamp(130px, 25vh, 300px) / 1fr 1fr;
  gap: 24px;
}
</style>
