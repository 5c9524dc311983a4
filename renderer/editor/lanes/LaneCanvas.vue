<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { usePainting, type Painter } from './canvas.ts'

const { paint } = defineProps<{ paint: Painter }>()
usePainting(useTemplateRef('canvas'), (context, size) => paint(context, size))
</script>

<template>
  <canvas ref="canvas" />
</template>

<style scoped>
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  pointer-events: none;
}
</style>
