<script setup lang="ts">
import { laneListeners } from '../gestures/pointer.ts'
import type { Lane } from '../gestures/hit-test.ts'

const { lane = undefined } = defineProps<{ name: string; lane?: Lane; isActive?: boolean }>()
</script>

<template>
  <div class="lane">
    <div class="name" :class="{ active: isActive }" :title="name">
      <span class="clip">{{ name }}</span>
      <slot name="scale" />
    </div>
    <div class="track" :data-lane="name" v-on="lane === undefined ? {} : laneListeners(lane)"><slot /></div>
  </div>
</template>

<style scoped>
.lane {
  display: flex;
  border-bottom: 1px solid var(--line);
}
.name {
  position: relative;
  display: flex;
  flex: none;
  align-items: center;
  width: var(--gutter);
  padding: 0 4px 0 12px;
  border-right: 1px solid var(--line);
  background: var(--panel);
  color: var(--muted);
  font-size: 12px;
}
.active {
  box-shadow: inset 3px 0 var(--accent);
  color: var(--accent);
  font-weight: 600;
}
.track {
  position: relative;
  flex: 1;
  min-width: 0;
  overflow: hidden;
  touch-action: none;
}
</style>
