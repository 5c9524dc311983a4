<script setup lang="ts">
import { formatBytes } from '../app/format.ts'

defineProps<{ bytes: number; mostBytes: number }>()
</script>

<template>
  <span class="row fill">
    <span class="number size">{{ formatBytes(bytes) }}</span>
    <progress class="fill" :value="bytes" :max="mostBytes" aria-hidden="true" />
  </span>
</template>

<style scoped>
.size {
  flex: none;
  width: 64px;
}
</style>
