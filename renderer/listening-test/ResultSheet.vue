<script setup lang="ts">
import { ChartColumn } from 'lucide-vue-next'
import { shallowRef, watch } from 'vue'
import type { ListeningTest, TestResults } from '../../common/api/listening-test.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { latestOnly } from '../app/timing.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import { plotsOf } from './figures.ts'
import IntervalPlot from './IntervalPlot.vue'
import SentenceResults from './SentenceResults.vue'

const { test } = defineProps<{ test: ListeningTest }>()
const [results, begin] = [shallowRef<TestResults>(), latestOnly()]

async function load(): Promise<void> {
  const isLatest = begin()
  const fetched = await call('listening/results', { testId: test.id })
  if (isLatest()) results.value = fetched
}
watch(() => test, load, { immediate: true })
</script>

<template>
  <EmptyState v-if="results?.answers === 0" :icon="ChartColumn" :title="t('Nobody has answered yet')">
    {{ t('Means and their intervals appear here after the first answers.') }}
  </EmptyState>
  <div v-else-if="results" class="sheet column">
    <div class="row">
      <p class="fill muted">
        {{ t('{count} listener | {count} listeners', { count: results.listeners }) }} ·
        {{ t('{count} answer | {count} answers', { count: results.answers }) }} ·
        {{
          results.listeners === 1
            ? t('With one listener, the intervals hold for that listener alone.')
            : t('The intervals allow for other listeners and other sentences.')
        }}
      </p>
      <CommandButton command="listening.exportAnswers" framed>{{ t('Answers as CSV…') }}</CommandButton>
      <CommandButton command="listening.exportSummary" framed>{{ t('Summary as CSV…') }}</CommandButton>
    </div>
    <IntervalPlot v-for="plot in plotsOf(results)" :key="plot.title" :plot />
    <SentenceResults :test :results />
  </div>
</template>

<style scoped>
.sheet {
  gap: 24px;
  min-width: 720px;
  max-width: 1280px;
  padding: 16px 24px 32px;
}
</style>
