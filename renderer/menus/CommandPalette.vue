<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import { clamp } from '../../common/numbers.ts'
import { COMMANDS } from '../app/commands.ts'
import { t } from '../app/i18n.ts'
import { commandsOn, keymap } from '../keys/bindings.ts'
import { chordOf, isPlain } from '../keys/chords.ts'
import KeyCap from '../keys/KeyCap.vue'
import ModalDialog from '../widgets/ModalDialog.vue'
import CommandLabel from './CommandLabel.vue'
import { closeAndRun, paletteCommands } from './palette.ts'

const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 }

const [field, list] = [useTemplateRef('field'), useTemplateRef('list')]
// Not v-model, which would leave out a Hangul syllable that is still being composed.
const query = ref('')
const at = ref(0)
const ids = computed(() => paletteCommands(query.value))

watch(query, () => (at.value = 0))
watch([at, query], () => list.value?.children[at.value]?.scrollIntoView({ block: 'nearest' }), {
  flush: 'post',
})

function onKey(event: KeyboardEvent): unknown {
  const [chord = '', step, id] = [chordOf(event), STEPS[event.key], ids.value[at.value]]
  // Pressed again, the palette's own key would otherwise print the page.
  const isOwnKey = !isPlain(chord) && commandsOn(chord).includes('help.palette')
  if (event.isComposing || !(step || isOwnKey || chord === 'Enter')) return
  event.preventDefault()
  if (step) at.value = clamp(at.value + step, 0, Math.max(0, ids.value.length - 1))
  return chord === 'Enter' && id && closeAndRun(id)
}
</script>

<template>
  <ModalDialog :title="t('Command palette')" class="palette" light>
    <div class="bar">
      <input
        ref="field"
        class="fill"
        role="combobox"
        aria-controls="palette-list"
        aria-autocomplete="list"
        :aria-expanded="ids.length > 0"
        :aria-activedescendant="ids[at] && `palette-${ids[at]}`"
        :aria-label="t('Find a command')"
        :placeholder="t('Find a command, in Korean or English')"
        autocomplete="off"
        spellcheck="false"
        autofocus
        @input="query = field!.value"
        @keydown="onKey"
      />
    </div>
    <ul
      v-show="ids.length > 0"
      id="palette-list"
      ref="list"
      role="listbox"
      :aria-label="t('Commands')"
      @mousedown.prevent
    >
      <li
        v-for="(id, index) in ids"
        :id="`palette-${id}`"
        :key="id"
        class="list-row"
        role="option"
        :aria-selected="index === at"
        :aria-disabled="!COMMANDS[id].isEnabled()"
        @click="closeAndRun(id)"
      >
        <CommandLabel :id="id" />
        <span v-if="COMMANDS[id].isOn" class="unseen">{{ COMMANDS[id].isOn() ? t('on') : t('off') }}</span>
        <KeyCap v-for="chord in keymap[id].slice(0, 2)" :key="chord" :chord="chord" />
        <span class="muted group">{{ t(COMMANDS[id].group) }}</span>
      </li>
    </ul>
    <p v-if="ids.length === 0" class="muted" role="status">{{ t('No command matches.') }}</p>
  </ModalDialog>
</template>

<style scoped>
.palette {
  width: 640px;
  margin-top: 72px;
}
ul {
  max-height: min(428px, 60vh);
  padding: 4px 0;
  overflow-y: auto;
}
li {
  position: relative;
  gap: 6px;
  cursor: pointer;
}
li[aria-selected='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
.group {
  width: 64px;
  font-size: 12px;
  text-align: right;
}
p {
  padding: 12px;
}
</style>
