<script setup lang="ts">
import { ArrowLeft, ArrowRight, Check, CircleCheck, Headphones, Play, Volume2 } from 'lucide-vue-next'
import { computed, onBeforeUnmount, useTemplateRef, watch } from 'vue'
import type { Sitting } from '../../common/api/listening-test.ts'
import { formatShare } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import TroubleCard from '../app/TroubleCard.vue'
import { chordOf } from '../keys/chords.ts'
import ModalDialog from '../widgets/ModalDialog.vue'
import { CHOICES } from './scale.ts'
import { useSitting } from './sitting.ts'

const SIDE_NAMES = ['A', 'B']

const { sitting } = defineProps<{ sitting: Sitting }>()
const emit = defineEmits<{ close: [] }>()

const {
  answers,
  firstOpen,
  position,
  isOnTrial,
  answer,
  sides,
  playingSide,
  heardSides,
  canAnswer,
  problem,
  play,
  canGoTo,
  goTo,
  give,
  leave,
} = useSitting(sitting)
const [isPair, choices] = [sitting.kind === 'preference', CHOICES[sitting.kind]]
const stage = useTemplateRef('stage')
const stepBy = (step: number) => (position.value === null ? undefined : goTo(position.value + step))
const begin = () => goTo(firstOpen.value)

const hint = computed(() => {
  if (answer.value !== null) return t('You have answered this one. Another answer replaces it.')
  return canAnswer.value ? t('Give your answer.') : t('Listen to the end, then answer.')
})

const KEYS = new Map<string | undefined, () => unknown>([
  ['Space', () => (position.value === null ? begin() : play())],
  ['ArrowLeft', () => stepBy(-1)],
  ['ArrowRight', () => stepBy(1)],
  ...choices.map((choice) => [String(choice.answer), () => give(choice.answer)] as const),
  ...(isPair ? sides.map((side) => [SIDE_NAMES[side], () => play([side])] as const) : []),
])

function onKey(event: KeyboardEvent): void {
  const chord = chordOf(event)
  const act = KEYS.get(chord)
  if (!act || (chord === 'Space' && event.target instanceof HTMLButtonElement)) return
  event.preventDefault()
  if (!event.repeat) act()
}

// The button that had the focus may be gone, and keys outside the dialog are the studio's.
watch(position, () => stage.value?.focus(), { flush: 'post' })
onBeforeUnmount(leave)
</script>

<template>
  <ModalDialog
    class="sitting"
    :title="t('Listening test: {name}', { name: sitting.name })"
    @close="emit('close')"
    @keydown="onKey"
  >
    <progress :value="firstOpen" :max="answers.length" :aria-label="t('Answered')" />
    <div ref="stage" class="stage fill column" tabindex="-1" autofocus @mousedown.prevent="stage?.focus()">
      <template v-if="position === null">
        <Headphones :size="40" :stroke-width="1.4" class="muted" />
        <h3>{{ firstOpen > 0 ? t('Go on where you stopped') : t('Before you begin') }}</h3>
        <p>
          {{
            isPair
              ? t('You will hear each sentence twice, as A and then B. Say which sounds more natural.')
              : t('You will hear one sentence at a time. Score how natural it sounds, from 1 to 5.')
          }}
          {{ t('Use headphones in a quiet place, and keep to one volume.') }}
        </p>
        <p class="muted">
          {{ t('{count} answer to give. | {count} answers to give.', { count: answers.length - firstOpen }) }}
          {{ t('Each is saved at once, so you can stop at any time.') }}
        </p>
        <button class="button primary" @click="begin">{{ t('Begin') }}</button>
      </template>

      <template v-else-if="isOnTrial">
        <span class="muted number" role="status">{{ formatShare(position + 1, answers.length) }}</span>
        <h3>{{ isPair ? t('Which sounds more natural?') : t('How natural does it sound?') }}</h3>
        <div class="row sides">
          <button
            v-for="side in sides"
            :key="side"
            class="sound column"
            :class="{ playing: playingSide === side }"
            :aria-label="isPair ? t('Play {side}', { side: SIDE_NAMES[side]! }) : t('Play')"
            @click="play([side])"
          >
            <component :is="playingSide === side ? Volume2 : Play" :size="28" />
            <strong v-if="isPair" class="row">
              {{ SIDE_NAMES[side] }}<Check v-if="heardSides.has(side)" :size="14" />
            </strong>
          </button>
        </div>
        <div class="row" role="group" :aria-label="t('Answer')">
          <button
            v-for="choice in choices"
            :key="choice.answer"
            class="choice column"
            :aria-disabled="!canAnswer"
            :aria-pressed="answer === choice.answer"
            @click="give(choice.answer)"
          >
            <kbd>{{ choice.answer }}</kbd> {{ t(choice.title) }}
          </button>
        </div>
        <p class="muted" role="status">{{ hint }}</p>
      </template>

      <template v-else>
        <CircleCheck :size="40" :stroke-width="1.4" class="done" />
        <h3 role="status">{{ t('Thank you. All your answers are saved.') }}</h3>
        <button class="button primary" @click="emit('close')">{{ t('Finish') }}</button>
      </template>

      <p v-if="problem" class="warning" role="alert">{{ fromServer(problem) }}</p>
      <TroubleCard class="warning" />
    </div>
    <footer class="bar foot">
      <button
        v-if="position !== null"
        class="button"
        :aria-disabled="!canGoTo(position - 1)"
        @click="stepBy(-1)"
      >
        <ArrowLeft :size="14" />{{ t('Previous answer') }}
      </button>
      <span class="row fill keys muted">
        <span v-if="position === null"><kbd>Space</kbd> {{ t('Begin') }}</span>
        <span v-if="isOnTrial"><kbd>Space</kbd> {{ t('Hear again') }}</span>
        <span v-if="isOnTrial && isPair"><kbd>A</kbd> <kbd>B</kbd> {{ t('Hear one side') }}</span>
        <span><kbd>Esc</kbd> {{ t('Stop for now') }}</span>
      </span>
      <button v-if="isOnTrial" class="button" :aria-disabled="!canGoTo(position! + 1)" @click="stepBy(1)">
        {{ t('Next answer') }}<ArrowRight :size="14" />
      </button>
    </footer>
  </ModalDialog>
</template>

<style scoped>
/* It hides the whole studio, where the voices are named. */
dialog.sitting {
  width: 100%;
  max-width: none;
  height: 100%;
  max-height: none;
  border: 0;
  border-radius: 0;
}
progress {
  flex: none;
  width: 100%;
}
.stage {
  align-items: center;
  justify-content: safe center;
  gap: 18px;
  padding: 24px;
  overflow-y: auto;
  outline: none;
  font-size: 15px;
  text-align: center;
}
h3 {
  color: var(--ink);
  font-size: 22px;
}
p {
  max-width: 540px;
}
.primary {
  height: 36px;
  padding: 0 28px;
}
.sides {
  gap: 40px;
  margin: 12px 0;
}
.sound,
.choice {
  justify-content: center;
  border: 1px solid var(--line-strong);
}
.sound {
  gap: 2px;
  width: 96px;
  height: 96px;
  border-radius: 50%;
}
.sound .row {
  gap: 2px;
}
.choice {
  width: 124px;
  height: 84px;
  border-radius: 8px;
  font-weight: 550;
}
.choice kbd {
  padding: 1px 9px;
  font-size: 16px;
}
.sound:hover,
.choice[aria-disabled='false']:hover {
  background: var(--hover);
}
.sound.playing,
.choice[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
  color: var(--accent);
}
[aria-disabled='true'] {
  opacity: 0.4;
  cursor: default;
}
.keys {
  justify-content: center;
  gap: 20px;
}
.done {
  color: var(--good);
}
</style>
