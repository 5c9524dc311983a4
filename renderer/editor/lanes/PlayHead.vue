<script setup lang="ts">
import { computed } from 'vue'
import { usePlayer } from '../../app/player.ts'
import { xOf, type Axis } from '../view.ts'

const { axis } = defineProps<{ axis: Axis }>()

const player = usePlayer()
const x = computed(() => (player.playheadSample === null ? -1 : xOf(axis, player.playheadSample)))
</script>

<template>
  <div v-if="x >= 0 && x < axis.widthPx" class="playhead" :style="{ translate: `${x}px` }" />
</template>

<style scoped>
.playhead {
  position: absolute;
  z-index: 7;
  top: 0;
  left: var(--gutter);
  width: 1px;
  height: 100%;
  background: var(--ink);
  pointer-events: none;
}
</style>
