<script setup lang="ts">
defineProps<{ figures: { name: string; value: string; detail?: string }[] }>()
</script>

<template>
  <div class="figures">
    <div v-for="{ name, value, detail } in figures" :key="name" class="column">
      <span class="muted">{{ name }}</span>
      <output :aria-label="name">{{ value }}</output>
      <span v-if="detail" class="muted">{{ detail }}</span>
    </div>
  </div>
</template>

<style scoped>
.figures {
  display: grid;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  gap: 12px;
}
.figures > div {
  padding: 8px 12px;
  border: 1px solid var(--line);
  border-radius: 6px;
}
output {
  font-size: 20px;
  font-weight: 650;
  font-variant-numeric: tabular-nums;
}
</style>
