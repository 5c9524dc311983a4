<script setup lang="ts">
import { ChartColumn, EyeOff } from 'lucide-vue-next'
import { computed, onBeforeUnmount, ref, shallowRef, watch } from 'vue'
import type { ListeningTest, TestResults } from '../../common/api/listening-test.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { usePlayer } from '../app/player.ts'
import { latestOnly } from '../app/timing.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import { plotsOf } from './figures.ts'
import IntervalPlot from './IntervalPlot.vue'
import SentenceResults from './SentenceResults.vue'

const { test } = defineProps<{ test: ListeningTest }>()
const [results, begin] = [shallowRef<TestResults>(), latestOnly()]
const isAskedFor = ref(false)
/** Whoever is halfway through could read here which voice they have just heard. */
const isVeiled = computed(
  () =>
    !isAskedFor.value &&
    !results.value &&
    test.listeners.some(({ answered }) => answered > 0 && answered < test.trials),
)

async function load(): Promise<void> {
  if (isVeiled.value) return
  const isLatest = begin()
  const fetched = await call('listening/results', { testId: test.id })
  if (isLatest()) results.value = fetched
}
watch([() => test, isAskedFor], load, { immediate: true })
onBeforeUnmount(usePlayer().stop)
</script>

<template>
  <EmptyState v-if="isVeiled" :icon="EyeOff" :title="t('Not every listener has finished')">
    {{ t('The results tell which voice is which. Keep them from anyone who has yet to answer.') }}
    <template #actions>
      <button class="button primary" @click="isAskedFor = true">{{ t('Show the results') }}</button>
    </template>
  </EmptyState>
  <EmptyState v-else-if="results?.answers === 0" :icon="ChartColumn" :title="t('Nobody has answered yet')">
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
