<script setup lang="ts">
defineProps<{ title: string }>()
defineEmits<{ submit: [] }>()
</script>

<template>
  <aside class="side">
    <form class="column" :aria-label="title" @submit.prevent="$emit('submit')">
      <h2>{{ title }}</h2>
      <slot />
    </form>
  </aside>
</template>

<style scoped>
aside {
  width: clamp(320px, 24vw, 440px);
  overflow-y: auto;
}
form {
  gap: 14px;
  padding: 14px 16px 18px;
}
:slotted(fieldset) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
:slotted(legend) {
  padding: 0 0 4px;
}
</style>
