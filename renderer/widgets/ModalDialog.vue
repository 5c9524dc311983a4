<script setup lang="ts">
import { X } from 'lucide-vue-next'
import { onMounted, useTemplateRef } from 'vue'

defineProps<{ title: string }>()
defineEmits<{ close: [] }>()

const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value?.showModal())
</script>

<template>
  <dialog ref="dialog" :aria-label="title" @close="$emit('close')">
    <header class="bar">
      <h2 class="fill">{{ title }}</h2>
      <button class="tool" aria-label="Close" @click="dialog?.close()"><X :size="16" /></button>
    </header>
    <slot />
  </dialog>
</template>

<style scoped>
dialog {
  padding: 0;
  border: 1px solid var(--line-strong);
  border-radius: 10px;
  color: inherit;
  box-shadow: 0 12px 48px var(--shadow);
  background: var(--paper);
}
dialog::backdrop {
  background: var(--backdrop);
}
</style>
