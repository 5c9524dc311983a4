<script setup lang="ts">
import { Check, CircleAlert, Keyboard, Redo2, Undo2, X } from 'lucide-vue-next'
import icon from '../../resources/icon.svg'
import CommandButton from '../widgets/CommandButton.vue'
import { useStudio, WORKSPACES } from './studio.ts'
import { useWrites } from './writes.ts'

const [studio, writes] = [useStudio(), useWrites()]
</script>

<template>
  <header class="bar">
    <div class="row fill">
      <img :src="icon" alt="Madi" width="20" height="20" />
      <strong class="clip" :title="studio.project?.folder">{{ studio.project?.name }}</strong>
      <CommandButton command="project.close" :icon="X" class="muted" />
    </div>
    <nav aria-label="Workspaces">
      <button
        v-for="workspace in WORKSPACES"
        :key="workspace"
        :aria-current="workspace === studio.workspace ? 'page' : undefined"
        @click="studio.workspace = workspace"
      >
        {{ workspace }}
      </button>
    </nav>
    <div class="row fill end">
      <span class="row saving" :class="{ offline: writes.isOffline }" role="status" aria-label="Saving">
        <template v-if="writes.isOffline"><CircleAlert :size="14" />Not saved: no connection</template>
        <template v-else-if="writes.pending > 0">Saving…</template>
        <template v-else><Check :size="14" />Saved</template>
      </span>
      <span class="divider" />
      <CommandButton command="edit.undo" :icon="Undo2" :detail="writes.history.undo" />
      <CommandButton command="edit.redo" :icon="Redo2" :detail="writes.history.redo" />
      <CommandButton command="help.keys" :icon="Keyboard" />
    </div>
  </header>
</template>

<style scoped>
header {
  height: 40px;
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
.offline {
  color: var(--bad);
  font-weight: 600;
}
</style>
