<script setup lang="ts">
import { computed, type Component } from 'vue'
import { runCommand } from '../app/command-queue.ts'
import { COMMANDS, type CommandId } from '../app/commands.ts'
import { t } from '../app/i18n.ts'
import { keyHint } from '../keys/bindings.ts'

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

const title = computed(() => t(COMMANDS[command].title))
const tip = computed(() => {
  const key = keyHint(command)
  return [title.value, detail, key && `(${key})`].filter(Boolean).join(' ')
})
</script>

<template>
  <!-- A click leaves the focus where it was, so the editor's keys go on working. -->
  <button
    :class="framed ? 'button' : 'tool'"
    :title="tip"
    :aria-label="$slots.default ? undefined : title"
    :aria-pressed="COMMANDS[command].isOn?.()"
    :disabled="!COMMANDS[command].isEnabled()"
    @mousedown.prevent
    @click="runCommand(command)"
  >
    <component :is="icon" v-if="icon" :size="15" />
    <slot />
  </button>
</template>
