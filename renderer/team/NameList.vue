<script setup lang="ts">
import { formatCount } from '../app/format.ts'

defineProps<{ title: string; names: string[]; separator?: string }>()
</script>

<template>
  <details v-if="names.length > 0" class="warning">
    <summary>{{ title }}: {{ formatCount(names.length) }}</summary>
    <p tabindex="0">{{ names.join(separator ?? ', ') }}</p>
  </details>
</template>

<style scoped>
summary {
  cursor: pointer;
}
p {
  max-height: 120px;
  margin-top: 4px;
  overflow-y: auto;
  white-space: pre-line;
}
</style>
