<script setup lang="ts">
import { ChevronDown, ChevronUp } from 'lucide-vue-next'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import ModalDialog from '../widgets/ModalDialog.vue'
import ChannelTable from './ChannelTable.vue'
import { useChoosingChannels } from './choosing-channels.ts'

const STEPS = [
  { step: -1, title: 'Previous utterance', icon: ChevronUp },
  { step: 1, title: 'Next utterance', icon: ChevronDown },
] as const

const emit = defineEmits<{ close: [] }>()
const { id, stem, survey, problem, choice, isForAll, isCurrent, neighbour, store } = useChoosingChannels()

function apply(): Promise<void> {
  emit('close')
  return store()
}
</script>

<template>
  <ModalDialog :title="t('Choose channels')" @close="emit('close')">
    <form class="column" :aria-busy="!isCurrent && !problem" @submit.prevent="apply">
      <div class="body column">
        <div class="row">
          <strong class="fill clip" aria-live="polite">{{ stem }}</strong>
          <button
            v-for="{ step, title, icon } in STEPS"
            :key="step"
            type="button"
            class="tool"
            :title="t(title)"
            :aria-label="t(title)"
            :disabled="neighbour(step) === undefined"
            @click="id = neighbour(step)!"
          >
            <component :is="icon" :size="15" />
          </button>
        </div>
        <p v-if="problem" class="warning" role="alert">{{ fromServer(problem) }}</p>
        <template v-else-if="survey">
          <ChannelTable v-model="choice" :survey="survey" />
          <p class="muted">
            {{
              survey.channels.length > 1
                ? t(
                    'Close up, Lx has one smooth swing for each cycle of the voice. Speech rings several times in each.',
                  )
                : t('This recording has one channel. To add Lx, import it as {stem}.egg or {stem}.lar.', {
                    stem,
                  })
            }}
          </p>
        </template>
        <p v-else class="muted">{{ t('Reading the recording…') }}</p>
      </div>
      <footer class="bar foot">
        <label v-if="survey && survey.channels.length > 1 && survey.alikeCount > 1" class="row">
          <input v-model="isForAll" type="checkbox" />
          {{ t('For all {count} recordings with as many channels', { count: survey.alikeCount }) }}
        </label>
        <span class="fill" />
        <button type="button" class="button" @click="emit('close')">{{ t('Cancel') }}</button>
        <button class="button primary" :disabled="!isCurrent || survey!.channels.length < 2">
          {{ t('Use these channels') }}
        </button>
      </footer>
    </form>
  </ModalDialog>
</template>

<style scoped>
form {
  width: 820px;
  max-width: 100%;
  min-height: 0;
}
.body {
  gap: 8px;
  min-height: 300px;
  padding: 8px 12px 12px;
  overflow-y: auto;
}
</style>
