<script setup lang="ts">
import { shortPath } from '../app/format.ts'
import { t } from '../app/i18n.ts'

defineProps<{ files: string[] }>()
</script>

<template>
  <strong v-if="files.length === 1" translate="no" :title="files[0]">{{ shortPath(files[0]!) }}</strong>
  <details v-else>
    <summary>
      <strong>{{ t('{count} file | {count} files', { count: files.length }) }}</strong>
      <span translate="no">{{ t(', from {file}', { file: shortPath(files[0]!) }) }}</span>
    </summary>
    <p v-for="file in files" :key="file" translate="no" :title="file">{{ shortPath(file) }}</p>
  </details>
</template>

<style scoped>
strong {
  font-weight: 600;
}
summary {
  cursor: pointer;
}
</style>
