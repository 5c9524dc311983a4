<script setup lang="ts">
import { FolderInput, Speech } from 'lucide-vue-next'
import { ref } from 'vue'
import { bridge } from '../app/bridge.ts'
import { t } from '../app/i18n.ts'
import { inSpeak, sayDrop } from '../listen/speak/files.ts'
import EmptyState from '../widgets/EmptyState.vue'
import { importDrop } from './importing.ts'

const isOver = ref(false)

window.addEventListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  isOver.value = true
})
window.addEventListener('dragleave', (event) => {
  if (!event.relatedTarget) isOver.value = false
})
window.addEventListener('drop', async (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  isOver.value = false
  await (inSpeak() ? sayDrop : importDrop)(event.dataTransfer)
})
</script>

<template>
  <div v-if="isOver" class="veil column">
    <EmptyState v-if="inSpeak()" :icon="Speech" :title="t('Drop a .pho or a text to hear it')" />
    <EmptyState v-else :icon="FolderInput" :title="t('Drop to import')">
      {{
        bridge
          ? t('Recordings stay where they are.')
          : t('Dropped files are copied into the project. To leave them where they are, use Import.')
      }}
    </EmptyState>
  </div>
</template>

<style scoped>
.veil {
  position: fixed;
  z-index: 9;
  inset: 10px;
  border: 2px dashed var(--accent);
  border-radius: 10px;
  background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
  pointer-events: none;
}
</style>
