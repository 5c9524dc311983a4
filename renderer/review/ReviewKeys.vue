<script setup lang="ts">
import { computed } from 'vue'
import type { CommandId } from '../app/commands.ts'
import { t, type Message } from '../app/i18n.ts'
import { keyHint } from '../keys/bindings.ts'
import CommandButton from '../widgets/CommandButton.vue'
import { isOpen } from './listing.ts'
import { useQueue } from './queue.ts'
import { useSighting } from './sighting.ts'

const OTHERS: [CommandId, Message][] = [
  ['review.back', 'Back'],
  ['review.skip', 'Skip'],
  ['review.replay', 'Replay'],
  ['review.takeModel', 'Model'],
]

const [queue, sighting] = [useQueue(), useSighting()]
/** What the key would do now. */
const action = computed((): Message => {
  if (!queue.current) return 'Start'
  if (!isOpen(queue.current)) return 'Go on'
  return sighting.isAway ? 'Return to the entry' : 'Confirm and go on'
})
</script>

<template>
  <div class="keys">
    <CommandButton command="review.confirm" framed class="primary">
      {{ t(action)
      }}<kbd v-if="keyHint('review.confirm')" aria-hidden="true">{{ keyHint('review.confirm') }}</kbd>
    </CommandButton>
    <CommandButton v-for="[command, name] in OTHERS" :key="command" :command="command">
      {{ t(name) }}<kbd v-if="keyHint(command)" aria-hidden="true">{{ keyHint(command) }}</kbd>
    </CommandButton>
  </div>
</template>

<style scoped>
.keys {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 2px 0;
  padding: 6px 8px 2px;
  border-top: 1px solid var(--line);
}
.primary {
  width: 100%;
}
.tool {
  gap: 4px;
  padding: 0 4px;
  font-size: 12px;
}
kbd {
  min-width: 18px;
  padding: 0 4px;
  background: var(--paper);
  color: var(--ink);
  font-weight: 600;
}
</style>
