<script setup lang="ts">
import { computed, type Component } from 'vue'
import { runCommand } from '../app/command-queue.ts'
import { COMMANDS, type CommandId } from '../app/commands.ts'
import { showChord } from '../app/keys.ts'

const {
  command,
  detail = null,
  icon = undefined,
} = defineProps<{
  command: CommandId
  icon?: Component
  detail?: string | null
  framed?: boolean
}>()

const tip = computed(() => {
  const { title, keys } = COMMANDS[command]
  return [title, detail, keys?.[0] && `(${showChord(keys[0])})`].filter(Boolean).join(' ')
})
</script>

<template>
  <!-- A click leaves the focus where it was, so the editor's keys go on working. -->
  <button
    :class="framed ? 'button' : 'tool'"
    :title="tip"
    :aria-label="$slots.default ? undefined : COMMANDS[command].title"
    :disabled="!COMMANDS[command].isEnabled()"
    @mousedown.prevent
    @click="runCommand(command)"
  >
    <component :is="icon" v-if="icon" :size="15" />
    <slot />
  </button>
</template>
