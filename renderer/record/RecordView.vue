<script setup lang="ts">
import { Mic } from 'lucide-vue-next'
import { onBeforeUnmount, watch } from 'vue'
import { t } from '../app/i18n.ts'
import { useWrites } from '../app/writes.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import InputBar from './InputBar.vue'
import { useInput } from './input.ts'
import { usePromptList } from './prompt-list.ts'
import PromptSidebar from './PromptSidebar.vue'
import PromptStage from './PromptStage.vue'
import RefusedTakes from './RefusedTakes.vue'
import TakeList from './TakeList.vue'
import { recordView } from './views.ts'

const [input, list, writes] = [useInput(), usePromptList(), useWrites()]
watch(() => writes.version, list.load, { immediate: true })
void input.listDevices()
// Nothing listens where no meter shows it.
onBeforeUnmount(input.turnOff)
</script>

<template>
  <RefusedTakes />
  <div v-if="list.current" class="panes fill">
    <PromptSidebar />
    <div class="fill column">
      <InputBar />
      <PromptStage :prompt="list.current" />
      <TakeList />
    </div>
  </div>
  <EmptyState v-else-if="list.isLoaded" :icon="Mic" :title="t('Nothing to record yet')">
    {{
      t('Prompts come from the diphone catalogue, from a script chosen for coverage, or from your own text.')
    }}
    <template #actions>
      <button class="button" @click="recordView = 'catalogue'">{{ t('From the catalogue') }}</button>
      <button class="button" @click="recordView = 'script'">{{ t('From a script') }}</button>
      <CommandButton command="record.add" framed class="primary">{{ t('Add prompts') }}…</CommandButton>
    </template>
  </EmptyState>
</template>
