<script setup lang="ts">
import { ref, useId } from 'vue'
import type { ImportQuestion, ImportReport } from '../../common/api/import.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import FileGroup from './FileGroup.vue'
import { importAgain } from './importing.ts'

const USUAL_RATES_HZ = [8000, 16_000, 22_050, 44_100, 48_000]

const { question, request } = defineProps<{ question: ImportQuestion; request: ImportReport['request'] }>()
const [jobs, ratesId] = [useJobs(), useId()]
const rawRateHz = ref<number>()

function answer(): Promise<void> {
  if (question.kind === 'timeScale') return importAgain(question.files, { timeScale: question.timeScale })
  // Their labels were skipped too, for want of a recording.
  return importAgain(request.paths, { rawRateHz: rawRateHz.value })
}
</script>

<template>
  <form class="question column" @submit.prevent="answer">
    <FileGroup :files="question.files" />
    <template v-if="question.kind === 'rawRate'">
      <p>{{ t('Audio without a header does not tell its sampling rate.') }}</p>
      <div class="row">
        <label class="row">
          {{ t('Rate in Hz') }}
          <input v-model.number="rawRateHz" type="number" min="1000" max="768000" required :list="ratesId" />
        </label>
        <datalist :id="ratesId"><option v-for="rate in USUAL_RATES_HZ" :key="rate" :value="rate" /></datalist>
        <button class="button primary" :disabled="!!jobs.running">{{ t('Import at this rate') }}</button>
      </div>
    </template>
    <template v-else>
      <p>{{ t('These labels seem to be in another unit of time, or for another sampling rate.') }}</p>
      <div class="row">
        <button class="button primary" :disabled="!!jobs.running">
          {{ t('Import with times × {numerator} / {denominator}', { ...question.timeScale }) }}
        </button>
        <button
          v-if="question.timeScale.numerator > question.timeScale.denominator"
          type="button"
          class="button"
          :disabled="!!jobs.running"
          @click="importAgain(question.files, { timeScale: { numerator: 1, denominator: 1 } })"
        >
          {{ t('Import as they are') }}
        </button>
      </div>
    </template>
  </form>
</template>

<style scoped>
.question {
  gap: 6px;
  padding: 10px 12px;
  border-bottom: 1px solid var(--line);
  background: var(--hand-soft);
  overflow-wrap: anywhere;
}

input {
  width: 96px;
}
</style>
