<script setup lang="ts">
import { computed } from 'vue'
import { sum } from '../../common/numbers.ts'
import { formatCount } from '../app/format.ts'
import type { Share } from './shares.ts'

/** A narrower part has no room for its figure. */
const LEAST_LABELLED = 0.06

const { parts } = defineProps<{ parts: Share[] }>()
const whole = computed(() => sum(parts.map(({ count }) => count)))
const shown = computed(() => parts.filter(({ count }) => count > 0))
const described = ({ title, count }: Share) => `${title}: ${formatCount(count)}`
</script>

<template>
  <div class="shares" role="img" :aria-label="parts.map(described).join(', ')">
    <span
      v-for="part in shown"
      :key="part.title"
      :title="described(part)"
      :style="{ flexGrow: part.count, background: `var(--${part.colour})` }"
    >
      {{ part.count / whole >= LEAST_LABELLED ? (part.figure ?? formatCount(part.count)) : '' }}
    </span>
  </div>
</template>

<style scoped>
.shares {
  display: flex;
  gap: 1px;
  height: var(--bar-height, 22px);
  border-radius: 4px;
  overflow: hidden;
}
.shares:empty {
  background: var(--hover);
}
span {
  display: grid;
  flex-basis: 0;
  place-content: center;
  min-width: 2px;
  overflow: hidden;
  color: var(--paper);
  font-size: 12px;
  font-weight: 600;
}
</style>
