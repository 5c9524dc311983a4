<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { usePainting, type Painter } from './canvas.ts'

const { paint, isOneRow } = defineProps<{
  paint: Painter
  /** For upright lines alone: one row of pixels is painted, and stretched. */
  isOneRow?: boolean
}>()
usePainting(useTemplateRef('canvas'), (context, size) => paint(context, size), isOneRow)
</script>

<template>
  <canvas ref="canvas" :class="{ stretched: isOneRow }" />
</template>

<style scoped>
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  pointer-events: none;
}
.stretched {
  image-rendering: pixelated;
}
</style>
