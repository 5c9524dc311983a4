<script setup lang="ts">
import { t } from '../app/i18n.ts'

defineProps<{ isStale: boolean }>()
</script>

<template>
  <span class="state" :class="{ stale: isStale }">{{
    t(isStale ? 'Behind the project' : 'Up to date')
  }}</span>
</template>

<style scoped>
.state {
  padding: 1px 8px;
  border-radius: 4px;
  background: var(--good-soft);
  color: var(--good);
  font-weight: 550;
  white-space: nowrap;
}
.stale {
  background: var(--hand-soft);
  color: var(--hand);
}
</style>
