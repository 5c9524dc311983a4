<script setup lang="ts">
import { onMounted, onUnmounted, useTemplateRef } from 'vue'
import { MAX_NOTE_LENGTH, MAX_TRANSCRIPT_LENGTH } from '../../common/corpus-limits.ts'
import { t } from '../app/i18n.ts'

const FIELDS = {
  note: {
    name: 'Note on {stem}',
    hint: 'Enter saves, Shift+Enter adds a line, Esc cancels',
    save: 'Save the note',
    maxLength: MAX_NOTE_LENGTH,
  },
  text: {
    name: 'Transcript of {stem}',
    hint: 'Enter saves, Esc cancels. Empty it to get the imported one back',
    save: 'Save the transcript',
    maxLength: MAX_TRANSCRIPT_LENGTH,
  },
} as const

defineProps<{ stem: string; field: keyof typeof FIELDS }>()
const text = defineModel<string>({ required: true })
const emit = defineEmits<{ finish: [isKept: boolean] }>()

const box = useTemplateRef('box')

function leave(isKept: boolean): void {
  emit('finish', isKept)
  document.querySelector<HTMLElement>('[data-editor]')?.focus()
}

function onKeyDown(event: KeyboardEvent): void {
  const isEnd = event.key === 'Escape' || event.key === 'Tab' || (event.key === 'Enter' && !event.shiftKey)
  if (event.isComposing || !isEnd) return
  event.preventDefault()
  leave(event.key !== 'Escape')
}

/** A window that closes gives the field no blur. */
function onUnload(event: Event): void {
  emit('finish', true)
  event.preventDefault()
}

onMounted(() => {
  box.value!.focus()
  box.value!.setSelectionRange(text.value.length, text.value.length)
  window.addEventListener('beforeunload', onUnload)
})
onUnmounted(() => window.removeEventListener('beforeunload', onUnload))
</script>

<template>
  <div class="popover column" @mousedown="$event.target === box || $event.preventDefault()">
    <!-- Not v-model, which leaves out a syllable that is still being composed. -->
    <textarea
      ref="box"
      :value="text"
      :maxlength="FIELDS[field].maxLength"
      :aria-label="t(FIELDS[field].name, { stem })"
      :placeholder="t(FIELDS[field].name, { stem })"
      rows="4"
      @input="text = box!.value"
      @keydown="onKeyDown"
      @blur="$event.relatedTarget ? emit('finish', true) : leave(true)"
    />
    <div class="row">
      <span class="fill muted">{{ t(FIELDS[field].hint) }}</span>
      <button class="button" tabindex="-1" @click="leave(true)">{{ t(FIELDS[field].save) }}</button>
    </div>
  </div>
</template>

<style scoped>
.popover {
  position: absolute;
  z-index: 8;
  top: calc(100% + 4px);
  right: 0;
  gap: 6px;
  width: 420px;
  padding: 8px;
  border: 1px solid var(--line-strong);
  border-radius: 8px;
  background: var(--panel);
  font-size: 12px;
}
textarea {
  padding: 6px 8px;
  border: 1px solid var(--line-strong);
  border-radius: 5px;
  background: var(--paper);
  color: inherit;
  font: 13px/1.45 var(--font);
  resize: none;
}
</style>
