<script setup lang="ts">
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'

const MOST_SHOWN = 200

defineProps<{ warnings: string[] }>()
</script>

<template>
  <details v-if="warnings.length > 0" class="warning">
    <summary>{{ t('{count} warning | {count} warnings', { count: warnings.length }) }}</summary>
    <ul>
      <li v-for="(warning, at) in warnings.slice(0, MOST_SHOWN)" :key="at">{{ fromServer(warning) }}</li>
      <li v-if="warnings.length > MOST_SHOWN">…</li>
    </ul>
  </details>
</template>

<style scoped>
summary {
  cursor: pointer;
}
</style>
