<script setup lang="ts">
import { Chart, Legend, LineController, LineElement, PointElement, ScatterController } from 'chart.js'
import type { ChartConfiguration } from 'chart.js'
import { useTemplateRef, watchPostEffect } from 'vue'
import { chartLook, styledChart } from '../widgets/charts.ts'

/** `describe` is called again when anything that it reads changes. */
const { describe } = defineProps<{
  title: string
  describe: () => ChartConfiguration<'scatter'>
}>()

Chart.register(Legend, LineController, LineElement, PointElement, ScatterController)
// Registering it would give every other chart one.
Chart.defaults.plugins.legend.display = false
const canvas = useTemplateRef('canvas')

watchPostEffect((onCleanup) => {
  chartLook()
  if (!canvas.value) return
  const chart = new (styledChart())(canvas.value, describe())
  onCleanup(() => chart.destroy())
})
</script>

<template>
  <figure class="column">
    <figcaption class="heading">{{ title }}</figcaption>
    <div class="fill chart"><canvas ref="canvas" role="img" :aria-label="title" /></div>
  </figure>
</template>

<style scoped>
figure {
  gap: 4px;
  min-width: 0;
  margin: 0;
}
.chart {
  position: relative;
}
canvas {
  position: absolute;
}
</style>
