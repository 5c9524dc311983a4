<script setup lang="ts">
import { Check, X } from 'lucide-vue-next'
import { stateOf } from './describe.ts'
import type { ListedHit } from './follow-edits.ts'

defineProps<{ hit: ListedHit }>()
</script>

<template>
  <span class="mark" role="img" :aria-label="stateOf(hit)">
    <X v-if="hit.isGone" :size="13" class="muted" />
    <Check v-else-if="hit.isConfirmed" :size="13" :stroke-width="3" />
  </span>
</template>

<style scoped>
.mark {
  display: flex;
  flex: none;
  width: 13px;
  color: var(--good);
}
</style>
