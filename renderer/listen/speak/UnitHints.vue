<script setup lang="ts">
import { COMMANDS, type CommandId } from '../../app/commands.ts'
import { t } from '../../app/i18n.ts'
import { keyHint } from '../../keys/bindings.ts'
import CommandButton from '../../widgets/CommandButton.vue'
import EmptyState from '../../widgets/EmptyState.vue'
import { MousePointerClick } from 'lucide-vue-next'

const WAYS_IN: CommandId[] = ['unit.nextJoin', 'unit.nextFallback']
</script>

<template>
  <EmptyState :icon="MousePointerClick" :title="t('Does something sound wrong?')">
    {{ t('Click a unit to hear it in its recording. Then try another, ban it, or correct its boundary.') }}
    <template #actions>
      <CommandButton v-for="command in WAYS_IN" :key="command" :command="command" framed>
        {{ t(COMMANDS[command].title)
        }}<kbd v-if="keyHint(command)" aria-hidden="true">{{ keyHint(command) }}</kbd>
      </CommandButton>
    </template>
  </EmptyState>
</template>
