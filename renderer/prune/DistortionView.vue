<script setup lang="ts">
import { ChartLine } from 'lucide-vue-next'
import { watch } from 'vue'
import NeedsLabels from '../align/NeedsLabels.vue'
import { formatMoment } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { useWrites } from '../app/writes.ts'
import FreshnessMark from '../build/FreshnessMark.vue'
import { useCorpus } from '../corpus/corpus.ts'
import EmptyState from '../widgets/EmptyState.vue'
import WarningList from '../widgets/WarningList.vue'
import CountingField from './CountingField.vue'
import { MEASURES } from './curves.ts'
import { describeExperiment } from './describe.ts'
import { distortionChart } from './distortion-chart.ts'
import { useDistortion } from './distortion.ts'
import DistortionTable from './DistortionTable.vue'
import FigureChart from './FigureChart.vue'
import OutlierField from './OutlierField.vue'

const [corpus, distortion, writes] = [useCorpus(), useDistortion(), useWrites()]
watch(() => writes.version, distortion.load, { immediate: true })
</script>

<template>
  <form class="bar" :aria-label="t('Measure distortion')" @submit.prevent="distortion.measure">
    <span class="muted">{{ t('Count selections on') }}</span>
    <CountingField class="counting" />
    <span class="divider" />
    <OutlierField class="fill" />
    <button class="button primary" :disabled="!distortion.canMeasure">
      <ChartLine :size="15" />{{ t('Measure distortion') }}
    </button>
  </form>
  <section v-if="distortion.last" class="report-page fill column" :aria-label="t('Distortion')" tabindex="0">
    <header class="row">
      <h2>{{ t('Distortion against pruning rate') }}</h2>
      <span class="muted fill clip">{{ formatMoment(distortion.last.finishedAt) }}</span>
      <FreshnessMark :is-stale="distortion.last.isStale" />
    </header>
    <div class="measures">
      <div v-for="({ title }, measure) in MEASURES" :key="measure" class="column">
        <FigureChart
          :title="t(title)"
          :describe="() => distortionChart(distortion.last!.rows, measure, distortion.takeToPrune)"
        />
        <DistortionTable :rows="distortion.last.rows" :measure="measure" />
      </div>
    </div>
    <WarningList :warnings="distortion.last.warnings" :open="distortion.last.warnings.length <= 3" />
    <p class="muted">
      {{ describeExperiment(distortion.last) }}
      {{ t('Lower is smoother. Click a point or a figure to prune that way.') }}
    </p>
  </section>
  <NeedsLabels v-else-if="corpus.lacksLabels" />
  <EmptyState v-else-if="distortion.last === null" :icon="ChartLine" :title="t('How much can go?')">
    {{
      t(
        'Some sentences are held out and spoken from the rest, pruned by each method at each rate. The curves show how much rougher the joins get.',
      )
    }}
    {{ corpus.totals.phones > 0 ? '' : t('First import recordings with phone labels.') }}
  </EmptyState>
</template>

<style scoped>
.counting {
  max-width: 420px;
}
.counting :deep(output) {
  flex: 0 1 auto;
}
header {
  gap: 12px;
}
.measures {
  display: grid;
  flex: 1 0 auto;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 32px;
  max-height: 900px;
}
figure {
  flex: 1 0 320px;
}
</style>
