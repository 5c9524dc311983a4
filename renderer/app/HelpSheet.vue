<script setup lang="ts">
import ModalDialog from '../widgets/ModalDialog.vue'
import { COMMANDS } from './commands.ts'
import { showChord } from './keys.ts'

const GESTURES = [
  ['Move a boundary or mid-point', 'Drag it'],
  ['Select a stretch', 'Drag in a signal; Shift+click extends'],
  ['Relabel', 'Double-click, or select and type'],
  ['Play an interval or diphone', 'Right-click'],
  ['Set a break level', 'Click in Breaks'],
  ['Scroll', 'Wheel'],
  ['Zoom at the pointer', `${showChord('Ctrl')}+wheel`],
]

const groups = Map.groupBy(
  Object.values(COMMANDS).filter(({ keys }) => keys),
  ({ group }) => group,
)

defineEmits<{ close: [] }>()
</script>

<template>
  <ModalDialog title="Keys and gestures" @close="$emit('close')">
    <div class="sheet">
      <section v-for="[group, commands] in groups" :key="group">
        <h3>{{ group }}</h3>
        <p v-for="{ title, keys } in commands" :key="title" class="row">
          <span class="fill">{{ title }}</span>
          <kbd v-for="key in keys?.slice(0, 2)" :key="key">{{ showChord(key) }}</kbd>
        </p>
      </section>
      <section>
        <h3>Mouse</h3>
        <p v-for="[title, gesture] in GESTURES" :key="title" class="row">
          <span class="fill">{{ title }}</span>
          <span class="muted">{{ gesture }}</span>
        </p>
      </section>
    </div>
  </ModalDialog>
</template>

<style scoped>
.sheet {
  width: 940px;
  max-width: 100%;
  padding: 14px 20px 4px;
  columns: 2;
  column-gap: 40px;
}
section {
  padding-bottom: 12px;
  break-inside: avoid;
}
p {
  gap: 4px;
  min-height: 22px;
}
</style>
