<script setup lang="ts">
import { ChartColumn } from 'lucide-vue-next'
import { watch } from 'vue'
import NeedsLabels from '../align/NeedsLabels.vue'
import { t } from '../app/i18n.ts'
import { useWrites } from '../app/writes.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { chartLook } from '../widgets/charts.ts'
import EmptyState from '../widgets/EmptyState.vue'
import { useBreaks } from './breaks.ts'
import { SHORTEST_PAUSE_MS } from './histogram.ts'
import LevelSummary from './LevelSummary.vue'
import PauseHistogram from './PauseHistogram.vue'
import PauseList from './PauseList.vue'
import ThresholdField from './ThresholdField.vue'

const WITHOUT_SILENCE = { fromMs: 0, belowMs: SHORTEST_PAUSE_MS }

const [breaks, corpus, writes] = [useBreaks(), useCorpus(), useWrites()]
watch(() => writes.version, breaks.load, { immediate: true })
</script>

<template>
  <div v-if="breaks.summary" class="fill panes">
    <div class="fill column">
      <div class="bar">
        <ThresholdField :which="0" :name="t('Level 3 from')" />
        <ThresholdField :which="1" :name="t('Level 4 from')" />
        <span v-if="breaks.summary.isProposed" class="muted clip">{{ t('Proposed from the lengths') }}</span>
        <button v-else class="button" @click="breaks.setThresholds(null)">
          {{ t('Use proposed: {thresholds}', { thresholds: breaks.summary.proposedMs.join(', ') }) }}
        </button>
        <span class="fill" />
        <button
          v-if="breaks.summary.silentMarks > 0"
          class="tool muted"
          @click="breaks.list(WITHOUT_SILENCE)"
        >
          {{
            t('{count} mark without silence | {count} marks without silence', {
              count: breaks.summary.silentMarks,
            })
          }}
        </button>
      </div>
      <template v-if="breaks.summary.groups.length > 0">
        <LevelSummary />
        <PauseHistogram :key="chartLook()" :summary="breaks.summary" />
      </template>
      <NeedsLabels v-else-if="corpus.lacksLabels" />
      <EmptyState v-else :icon="ChartColumn" :title="t('No pauses to grade')">
        {{
          t(
            'Pauses are the silences inside utterances: labels such as sil, sp, pau or _, and gaps between phones. To mark a break where there is no silence, click the Breaks tier in Label.',
          )
        }}
      </EmptyState>
    </div>
    <PauseList v-if="breaks.summary.groups.length > 0 || breaks.range" />
  </div>
</template>
