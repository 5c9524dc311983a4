<script setup lang="ts">
import { computed } from 'vue'
import { sum } from '../../common/numbers.ts'
import { formatCount } from '../app/format.ts'
import type { Share } from './shares.ts'

/** A narrower part has no room for its figure. */
const LEAST_LABELLED = 0.06

const { shares } = defineProps<{
  shares: Share[]
  /** For the eye and the mouse alone, where the same figures stand beside it. */
  thin?: boolean
}>()
const whole = computed(() => sum(shares.map(({ size }) => size)))
const described = ({ name, size }: Share) => `${name}: ${formatCount(size)}`
const figureOf = ({ size, figure = formatCount(size) }: Share) =>
  size / whole.value >= LEAST_LABELLED ? figure : ''
</script>

<template>
  <div
    class="shares"
    :class="{ thin }"
    role="img"
    :aria-hidden="thin"
    :aria-label="thin ? undefined : shares.map(described).join(', ')"
  >
    <span
      v-for="share in shares.filter(({ size }) => size > 0)"
      :key="share.name"
      :class="{ leads: share.show }"
      :title="thin ? share.name : described(share)"
      :style="{ flexGrow: share.size * 1000, background: `var(--${share.colour})` }"
      @click="share.show?.()"
    >
      {{ thin ? '' : figureOf(share) }}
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
.thin {
  height: 10px;
}
.leads {
  cursor: pointer;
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
