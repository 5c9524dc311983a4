<script setup lang="ts">
import { computed } from 'vue'
import { describeHit } from './describe.ts'
import type { ListedHit } from './follow-edits.ts'
import HitMark from './HitMark.vue'

const { hit } = defineProps<{ hit: ListedHit }>()
const text = computed(() => describeHit(hit))
</script>

<template>
  <button class="list-row" :class="[hit.target, { gone: hit.isGone }]" :title="text.summary">
    <HitMark :hit="hit" />
    <span class="clip stem"
      ><bdi>{{ hit.stem }}</bdi></span
    >
    <span class="fill labels">
      <span class="muted context before">{{ text.before }}</span>
      <strong class="clip">{{ text.name }}</strong>
      <span class="muted context">{{ text.after }}</span>
    </span>
    <span class="muted number length">{{ text.length }}</span>
  </button>
</template>

<style scoped>
.list-row {
  gap: 4px;
  padding: 0 2px 0 6px;
  font-size: 12px;
}
/* Names differ at their ends, so a long one loses its start. */
.stem {
  flex: none;
  max-width: 68px;
  direction: rtl;
  font-variant-numeric: tabular-nums;
}
.labels {
  display: flex;
  gap: 5px;
}
.context {
  display: flex;
  flex: 1 1 0;
  overflow: hidden;
}
.before {
  justify-content: flex-end;
}
.length {
  min-width: 44px;
  font-size: 11px;
}
.join .length {
  min-width: 66px;
}
.gone strong {
  text-decoration: line-through;
}
</style>
