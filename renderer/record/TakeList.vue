<script setup lang="ts">
import { Play, RotateCcw } from 'lucide-vue-next'
import { computed } from 'vue'
import type { Take } from '../../common/api/record.ts'
import { formatMoment } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { openInLabel } from '../label/navigation.ts'
import CommandButton from '../widgets/CommandButton.vue'
import { decibels } from './levels.ts'
import { usePromptList } from './prompt-list.ts'
import { usePrompter } from './prompter.ts'
import { warningsOf } from './take-warnings.ts'
import TakeWave from './TakeWave.vue'

const [list, prompter] = [usePromptList(), usePrompter()]
const prompt = computed(() => (list.reviewed?.takes.length ? list.reviewed : undefined))
const isBusy = computed(() => prompter.state !== 'idle')

const figuresOf = ({ seconds, measures }: Take) =>
  [
    `${seconds.toFixed(1)} s`,
    measures && `${Math.round(decibels(measures.peak))} dB`,
    measures?.pitchHz && `${Math.round(measures.pitchHz)} Hz`,
  ]
    .filter(Boolean)
    .join(' · ')
</script>

<template>
  <section class="takes column" :aria-label="t('Takes')">
    <template v-if="prompt">
      <div class="bar">
        <h2 class="fill clip">{{ t('Takes of “{text}”', { text: prompt.text }) }}</h2>
        <CommandButton command="record.retake" :icon="RotateCcw" framed>{{ t('Retake') }}</CommandButton>
        <template v-if="prompt.utteranceId !== null">
          <button class="button" :disabled="isBusy" @click="openInLabel(prompt.utteranceId)">
            {{ t('Show it in Label') }}
          </button>
          <CommandButton v-if="list.counts.waiting === 0" command="align.corpus" framed>{{
            t('Align the corpus…')
          }}</CommandButton>
        </template>
      </div>
      <ul class="fill" :aria-label="t('Takes')" aria-live="polite">
        <li v-for="take in prompt.takes.toReversed()" :key="`${prompt.id} ${take.number}`" class="row">
          <button
            class="tool"
            :aria-label="t('Hear take {number}', { number: take.number })"
            :disabled="isBusy"
            @click="list.hear(prompt.id, take)"
          >
            <Play :size="15" />
          </button>
          <TakeWave :take="{ promptId: prompt.id, number: take.number }" />
          <div class="fill">
            <strong :title="formatMoment(take.recordedAt)">{{
              t('Take {number}', { number: take.number })
            }}</strong>
            <span class="muted figures">{{ figuresOf(take) }}</span>
            <span v-if="take.isCorrected" class="figures">{{ t('Its corrections are kept with it.') }}</span>
            <p
              v-for="{ message, values } in warningsOf(take, list.referenceHz)"
              :key="message"
              class="caution"
            >
              {{ t(message, values) }}
            </p>
          </div>
          <span v-if="take.counts" class="counts">{{ t('In the corpus') }}</span>
          <button v-else class="button" :disabled="isBusy" @click="list.choose(prompt.id, take.number)">
            {{ t('Use this take') }}
          </button>
        </li>
      </ul>
    </template>
    <p v-else class="none muted">{{ t('Each take shows here, to hear or to record again.') }}</p>
  </section>
</template>

<style scoped>
.takes {
  flex: none;
  height: 190px;
  border-top: 1px solid var(--line);
  background: var(--panel);
}
ul {
  overflow-y: auto;
}
li {
  padding: 8px 12px;
}
.figures {
  margin-left: 8px;
}
.caution {
  color: var(--bad);
  font-weight: 550;
}
.counts {
  padding: 0 10px;
  color: var(--good);
  font-weight: 600;
}
.none {
  margin: auto;
}
</style>
