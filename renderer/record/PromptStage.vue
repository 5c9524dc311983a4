<script setup lang="ts">
import { ChevronLeft, ChevronRight, ChevronsRight, Circle, Mic, SkipForward, Square } from 'lucide-vue-next'
import { computed, nextTick, onMounted, useTemplateRef, watch } from 'vue'
import type { Prompt } from '../../common/api/record.ts'
import { clamp } from '../../common/numbers.ts'
import { shownDialog } from '../app/dialogs.ts'
import { t } from '../app/i18n.ts'
import { keyHint } from '../keys/bindings.ts'
import CommandButton from '../widgets/CommandButton.vue'
import { useInput } from './input.ts'
import LevelMeters from './LevelMeters.vue'
import { usePromptList } from './prompt-list.ts'
import { usePrompter } from './prompter.ts'

const { prompt } = defineProps<{ prompt: Prompt }>()
const [input, list, prompter] = [useInput(), usePromptList(), usePrompter()]
const stage = useTemplateRef('stage')

/** The text covers about the same area, whatever its length. */
const fontPx = computed(() => clamp(Math.round(280 / Math.sqrt(prompt.text.length)), 20, 96))

const action = computed(() => {
  if (prompter.isRunning) return { icon: Square, title: t('Stop after this take') }
  if (prompter.state !== 'idle') return { icon: Square, title: t('End the take') }
  return input.live
    ? { icon: Circle, title: t('Start recording') }
    : { icon: Mic, title: t('Turn the microphone on') }
})

const status = computed(() => {
  if (prompter.state === 'recording') return t('Speak now')
  if (prompter.state === 'storing') return t('Storing the take…')
  if (input.isOpening) return t('Waiting for the microphone…')
  return list.counts.waiting === 0 ? t('No prompt is left to record.') : ''
})

const focus = () => nextTick(() => shownDialog.value || stage.value?.focus())
onMounted(focus)
// So that the space bar records, and does not work the button that was pressed last.
watch([() => prompter.state === 'idle', () => input.live, shownDialog], focus)
</script>

<template>
  <section
    ref="stage"
    class="stage fill column"
    :class="prompter.state"
    role="application"
    tabindex="0"
    data-prompter
    :aria-label="t('Prompter')"
  >
    <p class="status" role="status">{{ status }}</p>
    <div class="text fill column" aria-live="polite">
      <p class="prompt" :style="{ fontSize: `${fontPx}px` }">{{ prompt.text }}</p>
      <p v-if="prompt.diphone" class="diphone muted">{{ prompt.diphone.left }}-{{ prompt.diphone.right }}</p>
    </div>
    <div class="clock row">
      <template v-if="prompter.state === 'recording'">
        <progress
          v-if="prompter.paceSeconds"
          class="fill"
          :aria-label="t('Pace')"
          :value="input.takeSeconds"
          :max="prompter.paceSeconds"
        />
        <span class="number">{{ input.takeSeconds.toFixed(1) }} s</span>
      </template>
    </div>
    <LevelMeters />
    <div class="row">
      <CommandButton command="record.previous" :icon="ChevronLeft" />
      <CommandButton command="record.skip" :icon="SkipForward" />
      <CommandButton command="record.toggle" :icon="action.icon" framed class="primary">
        {{ action.title }} <span class="key" aria-hidden="true">{{ keyHint('record.toggle') }}</span>
      </CommandButton>
      <CommandButton command="record.nextWaiting" :icon="ChevronsRight" />
      <CommandButton command="record.next" :icon="ChevronRight" />
    </div>
  </section>
</template>

<style scoped>
.stage {
  align-items: center;
  gap: 6px;
  padding: 12px 32px 16px;
  text-align: center;
}
.recording {
  box-shadow: inset 0 0 0 4px var(--bad);
  outline: none;
}
.status {
  height: 24px;
  color: var(--muted);
  font-size: 16px;
  font-weight: 600;
}
.recording .status {
  color: var(--bad);
}
.text {
  justify-content: safe center;
  overflow-y: auto;
}
.prompt {
  font-weight: 600;
  line-height: 1.3;
  overflow-wrap: anywhere;
}
.storing .prompt {
  color: var(--muted);
}
.diphone {
  font-size: 18px;
}
.clock {
  justify-content: center;
  width: 320px;
  height: 20px;
}
.button.primary {
  min-width: 240px;
  height: 36px;
}
.key {
  padding: 0 5px;
  border: 1px solid;
  border-radius: 4px;
  font-size: 11px;
}
</style>
