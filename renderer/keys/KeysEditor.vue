<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { COMMAND_IDS, inGroups } from '../app/commands.ts'
import { t } from '../app/i18n.ts'
import { findCommands } from '../menus/find-commands.ts'
import ModalDialog from '../widgets/ModalDialog.vue'
import { keymap, overrides, resetBindings } from './bindings.ts'
import { showChord } from './chords.ts'
import KeysFooter from './KeysFooter.vue'
import KeysRow from './KeysRow.vue'
import PresetSelect from './PresetSelect.vue'
import { useRebinding } from './rebinding.ts'

const rebinding = useRebinding()
const search = useTemplateRef('search')
const query = ref('')
const isResetting = ref(false)

const changedCount = computed(() => Object.keys(overrides.value).length)
const groups = computed(() => {
  const typed = query.value.replaceAll(' ', '').toLowerCase()
  const isTyped = (chord: string) => [chord, showChord(chord)].some((name) => name.toLowerCase() === typed)
  const byTitle = findCommands(query.value)
  return inGroups(COMMAND_IDS.filter((id) => byTitle.includes(id) || keymap.value[id].some(isTyped)))
})

/** The first press asks, and the second resets. */
function resetAll(): void {
  isResetting.value = !isResetting.value
  if (isResetting.value) return
  rebinding.cancel()
  resetBindings()
  search.value?.focus()
}
</script>

<template>
  <ModalDialog :title="t('Change keys')" @keydown="rebinding.onKey">
    <div class="bar">
      <input
        ref="search"
        class="fill"
        :aria-label="t('Find a command or a key')"
        :placeholder="t('Find a command or a key')"
        spellcheck="false"
        autofocus
        @input="query = search!.value"
      />
      <PresetSelect @change="rebinding.cancel" />
    </div>
    <div class="commands">
      <section v-for="{ group, ids } in groups" :key="group">
        <h3>{{ t(group) }}</h3>
        <KeysRow v-for="id in ids" :id="id" :key="id" :rebinding="rebinding" />
      </section>
      <p v-if="groups.length === 0" class="muted" role="status">{{ t('No command matches.') }}</p>
    </div>
    <KeysFooter>
      <button
        class="button"
        :class="{ primary: isResetting }"
        :disabled="changedCount === 0"
        @click="resetAll"
        @blur="isResetting = false"
      >
        {{
          isResetting
            ? t('Press again to reset {count} command | Press again to reset {count} commands', {
                count: changedCount,
              })
            : t('Reset all')
        }}
      </button>
    </KeysFooter>
  </ModalDialog>
</template>

<style scoped>
.commands {
  width: 760px;
  max-width: 100%;
  height: 640px;
  padding-bottom: 8px;
  overflow-y: scroll;
}
h3,
p {
  padding: 12px 12px 2px;
}
</style>
