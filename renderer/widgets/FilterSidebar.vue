<script setup lang="ts">
const query = defineModel<string>({ required: true })
defineProps<{ label: string; placeholder: string }>()
defineSlots<{ default(): unknown; footer(): unknown }>()
</script>

<template>
  <aside class="side column">
    <div class="bar">
      <input v-model="query" class="fill" type="search" :placeholder="placeholder" :aria-label="label" />
    </div>
    <slot />
    <footer class="column muted"><slot name="footer" /></footer>
  </aside>
</template>

<style scoped>
aside {
  width: clamp(164px, 12vw, 220px);
}
footer {
  padding: 5px 12px;
  border-top: 1px solid var(--line);
  font-size: 12px;
}
</style>
