<script setup lang="ts">
import type { Chart } from 'chart.js'
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import type { BuildReport } from '../../common/api/outputs.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { useStudio } from '../app/studio.ts'
import { useDiphones } from '../diphones/diphones.ts'
import { styledChart } from '../widgets/charts.ts'
import { theme } from '../widgets/theme.ts'

const { counts } = defineProps<{ counts: BuildReport['unitsByPhone'] }>()

const canvas = useTemplateRef('canvas')
let chart: Chart<'bar'> | undefined

function showDiphones(phone: string): void {
  useDiphones().$patch({ query: `${legible(phone)}-`, current: null, shownView: 'editor' })
  useStudio().workspace = 'Diphones'
}

onMounted(() => {
  chart = new (styledChart())(canvas.value!, {
    type: 'bar',
    data: {
      labels: counts.map(({ phone }) => legible(phone)),
      datasets: [
        {
          label: t('Units'),
          data: counts.map(({ units }) => units),
          backgroundColor: theme('level-3'),
          maxBarThickness: 40,
        },
      ],
    },
    options: {
      // The chart is still handling the click, so it must not be unmounted yet.
      onClick: (_, [bar]) => bar && setTimeout(() => showDiphones(counts[bar.index]!.phone)),
      scales: {
        x: { grid: { display: false }, ticks: { autoSkip: false, font: { size: 11 } } },
        y: { ticks: { precision: 0 } },
      },
    },
  })
})
onBeforeUnmount(() => chart?.destroy())
</script>

<template>
  <div class="chart"><canvas ref="canvas" role="img" :aria-label="t('Units of each phone')" /></div>
</template>

<style scoped>
.chart {
  position: relative;
  flex: 1 0 220px;
  max-height: 560px;
}
canvas {
  position: absolute;
  cursor: pointer;
}
</style>
