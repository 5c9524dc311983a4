<script setup lang="ts">
import type { Selection } from '../../common/api/team.ts'
import FigureButton from './FigureButton.vue'

defineProps<{ selection: Selection; value: string; name: string; rate?: number | null }>()
</script>

<template>
  <FigureButton :selection="selection" class="tile column">
    <b>{{ value }}</b>
    <span class="muted">{{ name }}</span>
    <span v-if="typeof rate === 'number'" class="meter" :style="{ '--rate': `${100 * rate}%` }" />
  </FigureButton>
</template>

<style scoped>
.tile {
  flex: 1 1 110px;
  align-items: stretch;
  gap: 0;
  max-width: 240px;
  padding: 7px 10px 9px;
  border-radius: 6px;
  background: var(--panel);
  text-align: left;
  white-space: normal;
}
b {
  font-size: 19px;
  font-weight: 650;
  white-space: nowrap;
}
.muted {
  font-size: 12px;
}
.meter {
  height: 4px;
  margin-top: 4px;
  border-radius: 2px;
  background: linear-gradient(to right, var(--accent) var(--rate), var(--line) var(--rate));
}
</style>
