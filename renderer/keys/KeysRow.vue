<script setup lang="ts">
import { Plus, RotateCcw, X } from 'lucide-vue-next'
import { computed, useTemplateRef, watch } from 'vue'
import { COMMANDS, type CommandId } from '../app/commands.ts'
import { t } from '../app/i18n.ts'
import { keymap, overrides, usualKeymap } from './bindings.ts'
import { showChord } from './chords.ts'
import KeyCap from './KeyCap.vue'
import type { useRebinding } from './rebinding.ts'

const { id, rebinding } = defineProps<{ id: CommandId; rebinding: ReturnType<typeof useRebinding> }>()

const [add, move] = [useTemplateRef('add'), useTemplateRef('move')]
const isListening = computed(() => rebinding.listening.value === id)
const clashes = computed(() =>
  rebinding.proposal.value?.id === id ? rebinding.proposal.value.clashes : null,
)

// The button that was pressed may go away, and the focus must not go with it.
function change(chords: string[]): void {
  add.value?.focus()
  rebinding.propose(id, chords)
}

function listen(): void {
  add.value?.focus()
  rebinding.listen(id)
}

function focusAfterClash(): void {
  if (clashes.value) move.value?.focus()
  else if (!rebinding.listening.value && document.activeElement === document.body) add.value?.focus()
}
watch(clashes, focusAfterClash, { flush: 'post' })
</script>

<template>
  <div role="group" :aria-label="t(COMMANDS[id].title)">
    <div class="list-row">
      <span class="fill clip" :class="{ changed: id in overrides }">{{ t(COMMANDS[id].title) }}</span>
      <template v-for="chord in keymap[id]" :key="chord">
        <KeyCap v-if="chord === 'Escape'" :chord="chord" class="fixed" />
        <button
          v-else
          class="tool chord"
          :aria-label="t('Remove {key}', { key: showChord(chord) })"
          :title="t('Remove {key}', { key: showChord(chord) })"
          @click="change(keymap[id].filter((other) => other !== chord))"
        >
          <KeyCap :chord="chord" /><X :size="11" class="muted" />
        </button>
      </template>
      <span role="status" :class="{ listening: isListening }">{{
        isListening ? t('Press the keys, or Esc to cancel') : ''
      }}</span>
      <button
        ref="add"
        class="tool"
        :aria-label="t('Add a key')"
        :title="t('Add a key')"
        @click="listen"
        @blur="isListening && rebinding.cancel()"
      >
        <Plus :size="14" />
      </button>
      <button
        class="tool"
        :class="{ unused: !(id in overrides) }"
        :aria-label="t('Back to the preset')"
        :title="t('Back to the preset')"
        @click="change(usualKeymap[id])"
      >
        <RotateCcw :size="13" />
      </button>
    </div>
    <div v-if="clashes" class="warning row" role="alert">
      <div class="fill">
        <p v-for="{ chord, holder } in clashes" :key="chord">
          {{
            t('{key} is the key of “{command}”.', {
              key: showChord(chord),
              command: t(COMMANDS[holder].title),
            })
          }}
        </p>
      </div>
      <button ref="move" class="button primary" @click="rebinding.accept">{{ t('Move it here') }}</button>
      <button class="button" @click="rebinding.cancel">{{ t('Cancel') }}</button>
    </div>
  </div>
</template>

<style scoped>
.list-row {
  gap: 2px;
}
.changed {
  color: var(--hand);
  font-weight: 600;
}
.chord {
  gap: 2px;
}
.fixed {
  margin-right: 17px;
}
.listening {
  padding: 1px 8px;
  border-radius: 4px;
  background: var(--accent);
  color: var(--paper);
}
.unused {
  visibility: hidden;
}
.warning {
  margin: 2px 12px 6px;
}
</style>
