<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import type { CurvePoint } from '../../common/api/review.ts'
import { t } from '../app/i18n.ts'
import { createRateChart } from './rate-chart.ts'
import { showEntryNumbered } from './stepping.ts'

const { curve } = defineProps<{ curve: CurvePoint[] }>()

const canvas = useTemplateRef('canvas')
let chart: ReturnType<typeof createRateChart>

onMounted(() => {
  chart = createRateChart(canvas.value!, ({ entryId }) => showEntryNumbered(entryId))
  chart.show(curve)
})
watch(
  () => JSON.stringify(curve),
  () => chart.show(curve),
)
onBeforeUnmount(() => chart.destroy())
</script>

<template>
  <div class="chart" @mousedown.prevent>
    <canvas ref="canvas" role="img" :aria-label="t('Share of errors along the review')" />
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  height: clamp(64px, 100vh - 620px, 150px);
  cursor: pointer;
}
</style>
