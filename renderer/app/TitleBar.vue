<script setup lang="ts">
import {
  Check,
  CircleAlert,
  Keyboard,
  Menu,
  Redo2,
  Settings,
  SquareChevronRight,
  Undo2,
  X,
} from 'lucide-vue-next'
import { computed } from 'vue'
import icon from '../../resources/icon.svg'
import { keyHint } from '../keys/bindings.ts'
import CommandButton from '../widgets/CommandButton.vue'
import { trouble } from './connection.ts'
import { shownDialog } from './dialogs.ts'
import { t } from './i18n.ts'
import { fromServer } from './server-text.ts'
import { useStudio, WORKSPACES } from './studio.ts'
import { useWrites } from './writes.ts'

const [studio, writes] = [useStudio(), useWrites()]
const stepName = (name: string | null) => name && fromServer(name)

const warning = computed(() => {
  const obstacle = trouble.value?.obstacle
  if (!obstacle) return studio.project?.readOnlyReason ? t('Read-only') : ''
  if (obstacle === 'disk') return t('Not saved')
  if (obstacle === 'closed') return writes.pending > 0 ? t('Not saved') : t('Project closed')
  if (obstacle === 'silence') return writes.pending > 0 ? t('Not saved yet') : t('Waiting for Madi')
  return writes.pending > 0 ? t('Not saved: no connection') : t('No connection')
})
</script>

<template>
  <header class="bar">
    <div class="row fill">
      <CommandButton
        command="help.menu"
        :icon="Menu"
        aria-haspopup="menu"
        :aria-expanded="shownDialog === 'menu'"
      />
      <img :src="icon" alt="Madi" width="20" height="20" />
      <strong class="clip" :title="studio.project?.folder">{{ studio.project?.name }}</strong>
      <CommandButton command="project.close" :icon="X" class="muted" />
    </div>
    <nav :aria-label="t('Workspaces')">
      <button
        v-for="workspace in WORKSPACES"
        :key="workspace"
        :aria-current="workspace === studio.workspace ? 'page' : undefined"
        :title="keyHint(`workspace.${workspace}`)"
        @click="studio.workspace = workspace"
      >
        {{ t(workspace) }}
      </button>
    </nav>
    <div class="row fill end">
      <span class="row saving" :class="{ warning }" role="status" :aria-label="t('Saving')">
        <template v-if="warning"><CircleAlert :size="14" />{{ warning }}</template>
        <template v-else-if="writes.pending > 0">{{ t('Saving…') }}</template>
        <template v-else><Check :size="14" />{{ t('Saved') }}</template>
      </span>
      <span class="divider" />
      <CommandButton command="edit.undo" :icon="Undo2" :detail="stepName(writes.history.undo)" />
      <CommandButton command="edit.redo" :icon="Redo2" :detail="stepName(writes.history.redo)" />
      <span class="divider" />
      <CommandButton command="help.palette" :icon="SquareChevronRight" />
      <CommandButton command="help.keys" :icon="Keyboard" />
      <CommandButton command="settings.open" :icon="Settings" />
    </div>
  </header>
</template>

<style scoped>
header {
  height: 40px;
  padding: 0 8px;
  background: var(--panel);
}
nav {
  display: flex;
  align-self: stretch;
}
nav button {
  margin-bottom: -1px;
  padding: 0 18px;
  border-bottom: 2px solid transparent;
  color: var(--muted);
  font-weight: 600;
}
nav button:hover {
  color: var(--ink);
}
nav button[aria-current] {
  border-color: var(--accent);
  color: var(--accent);
}
.end {
  justify-content: end;
  gap: 4px;
}
.saving {
  gap: 4px;
  margin-right: 6px;
  color: var(--muted);
  font-size: 12px;
}
.warning {
  color: var(--bad);
  font-weight: 600;
}
</style>
