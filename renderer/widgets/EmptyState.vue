<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ icon: Component; title: string }>()
</script>

<template>
  <div class="empty fill column">
    <component :is="icon" :size="32" :stroke-width="1.4" class="muted" />
    <h2>{{ title }}</h2>
    <p class="muted"><slot /></p>
    <div class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty {
  align-items: center;
  justify-content: center;
  gap: 8px;
  padding: 24px;
  text-align: center;
}
p {
  max-width: 460px;
  margin-bottom: 6px;
  overflow-wrap: anywhere;
}
</style>
