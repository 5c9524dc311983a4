<script setup lang="ts">
defineProps<{ colour: string }>()
</script>

<template>
  <span class="key"><i :style="{ background: `var(--${colour})` }" /><slot /></span>
</template>

<style scoped>
.key {
  white-space: nowrap;
}
i {
  display: inline-block;
  width: 10px;
  height: 10px;
  margin-right: 6px;
  border-radius: 2px;
  vertical-align: -1px;
}
</style>
