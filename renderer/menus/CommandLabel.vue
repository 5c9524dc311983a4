<script setup lang="ts">
import { Check } from 'lucide-vue-next'
import { COMMANDS, type CommandId } from '../app/commands.ts'
import { t } from '../app/i18n.ts'

defineProps<{ id: CommandId }>()
</script>

<template>
  <Check :size="14" :class="{ off: !COMMANDS[id].isOn?.() }" />
  <span class="fill clip">{{ t(COMMANDS[id].title) }}</span>
</template>

<style scoped>
svg {
  color: var(--accent);
}
.off {
  visibility: hidden;
}
</style>
