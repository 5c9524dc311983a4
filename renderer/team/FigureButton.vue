<script setup lang="ts">
import type { Selection } from '../../common/api/team.ts'
import { useComparing } from './comparing.ts'

defineProps<{ selection: Selection }>()

const comparing = useComparing()
</script>

<template>
  <button class="figure" :aria-pressed="comparing.isListed(selection)" @click="comparing.list(selection)">
    <slot />
  </button>
</template>

<style scoped>
.figure {
  font-variant-numeric: tabular-nums;
}
.figure:hover {
  box-shadow: inset 0 0 0 1px var(--accent);
}
.figure[aria-pressed='true'] {
  box-shadow: inset 0 0 0 2px var(--accent);
}
</style>
