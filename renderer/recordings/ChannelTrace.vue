<script setup lang="ts">
import { computed } from 'vue'

/** A low and a high for each column. */
const { peaks } = defineProps<{ peaks: number[] }>()

const points = computed(() => {
  const [lowest, highest] = [Math.min(...peaks), Math.max(...peaks)]
  const yOf = (value: number) => (highest > lowest ? (highest - value) / (highest - lowest) : 0.5)
  const edge = (side: number) =>
    peaks.flatMap((value, at) => (at % 2 === side ? `${at >> 1},${yOf(value).toFixed(3)}` : []))
  return [...edge(1), ...edge(0).reverse()].join(' ')
})
</script>

<template>
  <svg :viewBox="`0 -0.1 ${peaks.length / 2 - 1} 1.2`" preserveAspectRatio="none" aria-hidden="true">
    <polygon :points="points" />
  </svg>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
  height: 64px;
  border-radius: 5px;
  background: var(--panel);
}
polygon {
  fill: currentColor;
  stroke: currentColor;
  stroke-linejoin: round;
  vector-effect: non-scaling-stroke;
}
</style>
