<script setup lang="ts">
import { FileText, X } from 'lucide-vue-next'
import { shortPath } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { usePicker } from '../app/picker.ts'

defineProps<{ label: string; placeholder?: string }>()
const emit = defineEmits<{ submit: []; picked: [] }>()
const text = defineModel<string>('text', { required: true })
/** While there is one, it stands in for the text. */
const file = defineModel<string | null>('file', { required: true })

async function choose(): Promise<void> {
  const [chosen] = await usePicker().pick({ kind: 'file', title: t('Choose a text file') })
  if (!chosen) return
  file.value = chosen
  emit('picked')
}
</script>

<template>
  <div class="source column">
    <div v-if="file" class="file row">
      <FileText :size="15" class="muted" />
      <span class="fill clip" :title="file">{{ shortPath(file) }}</span>
      <button type="button" class="tool" :aria-label="t('Type a text instead')" @click="file = null">
        <X :size="14" />
      </button>
    </div>
    <textarea
      v-else
      v-model="text"
      rows="6"
      spellcheck="false"
      :aria-label="label"
      :placeholder="
        placeholder ?? t('A sentence on each line: Korean text, or phones with spaces between them')
      "
      @keydown.ctrl.enter.prevent="emit('submit')"
      @keydown.meta.enter.prevent="emit('submit')"
    />
    <div class="row">
      <button type="button" class="button" @click="choose">{{ t('Choose a text file') }}…</button>
      <slot />
    </div>
  </div>
</template>

<style scoped>
.source {
  gap: 8px;
}
textarea,
.file {
  padding: 6px 10px;
  border: 1px solid var(--line-strong);
  border-radius: 5px;
  background: var(--paper);
}
textarea {
  flex: auto;
  resize: none;
}
.file {
  padding: 2px 2px 2px 10px;
}
</style>
