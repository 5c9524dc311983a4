<script setup lang="ts">
import { COMMANDS } from '../app/commands.ts'
import { t } from '../app/i18n.ts'
import { keyHint } from '../keys/bindings.ts'
import CommandLabel from './CommandLabel.vue'
import type { Menu } from './menus.ts'
import { closeAndRun } from './palette.ts'

defineProps<{ menu: Menu }>()
</script>

<template>
  <div class="submenu" role="menu" :aria-label="t(menu.group)">
    <template v-for="(ids, section) in menu.sections" :key="section">
      <hr v-if="section > 0" />
      <button
        v-for="id in ids"
        :key="id"
        class="list-row"
        :role="COMMANDS[id].isOn ? 'menuitemcheckbox' : 'menuitem'"
        :aria-checked="COMMANDS[id].isOn?.()"
        :aria-disabled="!COMMANDS[id].isEnabled()"
        tabindex="-1"
        @pointermove="($event.currentTarget as HTMLElement).focus({ preventScroll: true })"
        @click="closeAndRun(id)"
      >
        <CommandLabel :id="id" />
        <kbd v-if="keyHint(id)">{{ keyHint(id) }}</kbd>
      </button>
    </template>
  </div>
</template>

<style scoped>
.submenu {
  width: max-content;
  max-height: calc(100vh - 48px);
  overflow-y: auto;
}
.list-row {
  gap: 6px;
  min-width: 220px;
  padding-left: 8px;
}
.list-row:hover {
  background: none;
}
.list-row:focus {
  background: var(--hover);
}
kbd {
  margin-left: 20px;
}
hr {
  margin: 4px 0;
  border: 0;
  border-top: 1px solid var(--line);
}
</style>
