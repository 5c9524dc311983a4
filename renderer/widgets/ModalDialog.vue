<script setup lang="ts">
import { X } from 'lucide-vue-next'
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import { t } from '../app/i18n.ts'

defineProps<{
  title: string
  /** It has no title bar, and a click outside closes it. */
  light?: boolean
}>()
defineEmits<{ close: [] }>()

const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value?.showModal())
// Only closing gives the focus back to where it was.
onBeforeUnmount(() => dialog.value?.close())
</script>

<template>
  <dialog ref="dialog" :aria-label="title" @close="$emit('close')" @click.self="light && dialog?.close()">
    <header v-if="!light" class="bar">
      <h2 class="fill">{{ title }}</h2>
      <button class="tool" :aria-label="t('Close')" @click="dialog?.close()"><X :size="16" /></button>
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
dialog[open] {
  display: flex;
  flex-direction: column;
}
dialog::backdrop {
  background: var(--backdrop);
}
</style>
