<script setup lang="ts">
import { ChartScatter } from 'lucide-vue-next'
import { computed, watch } from 'vue'
import { METHOD_NAMES, PRUNING_METHODS } from '../../common/pruning.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { useJobs } from '../app/jobs.ts'
import { useNotices } from '../app/notices.ts'
import EmptyState from '../widgets/EmptyState.vue'
import WarningList from '../widgets/WarningList.vue'
import { useChoices } from './choices.ts'
import CountingField from './CountingField.vue'
import FigureChart from './FigureChart.vue'
import OutlierField from './OutlierField.vue'
import RateField from './RateField.vue'
import { triphoneChart } from './triphone-chart.ts'
import TriphoneInstances from './TriphoneInstances.vue'
import TriphoneList from './TriphoneList.vue'
import { useTriphones } from './triphones.ts'

const [choices, jobs, notices, triphones] = [useChoices(), useJobs(), useNotices(), useTriphones()]
const keptCount = computed(() => triphones.instances.filter(({ fate }) => fate === 'kept').length)
const chart = () =>
  triphoneChart(triphones.figure!, triphones.instance, (instance) =>
    triphones.hear(instance).catch(notices.fail),
  )

const waitsForOtherJob = () => jobs.running !== null && !triphones.isCounting
watch([() => triphones.stamp, waitsForOtherJob], triphones.count, { immediate: true })
watch([() => triphones.current, () => choices.choice], triphones.draw, { immediate: true })
</script>

<template>
  <div class="bar">
    <select v-model="choices.method" :aria-label="t('Method')">
      <option v-for="method in PRUNING_METHODS" :key="method" :value="method">
        {{ METHOD_NAMES[method] }}
      </option>
    </select>
    <span class="muted">{{ t('Units to remove') }}</span>
    <RateField class="rate" />
    <span class="divider" />
    <OutlierField />
    <span class="fill" />
    <span class="muted">{{ t('Count selections on') }}</span>
    <CountingField class="counting" />
  </div>
  <div v-if="triphones.current" class="fill panes">
    <TriphoneList />
    <template v-if="triphones.figure">
      <section class="report-page fill column" :aria-label="t('Triphone')" :aria-busy="triphones.isDrawing">
        <header class="row">
          <h2>{{ legible(triphones.figure.name) }}</h2>
          <output class="muted" :aria-label="t('Units kept')">{{
            t('{kept} of {count} instances kept', { kept: keptCount, count: triphones.instances.length })
          }}</output>
        </header>
        <FigureChart
          class="fill"
          :title="t('Instances, with how often each was selected')"
          :describe="chart"
        />
        <WarningList :warnings="triphones.listing?.warnings ?? []" />
        <p class="muted">
          {{
            t(
              'A line joins an instance to its codeword. Clustering sees 12 numbers, and this is a view of two. Click an instance to hear it.',
            )
          }}
        </p>
      </section>
      <TriphoneInstances />
    </template>
  </div>
  <EmptyState v-else-if="triphones.listing" :icon="ChartScatter" :title="t('Nothing to choose among')">
    {{ t('No triphone of this voice has two instances.') }}
  </EmptyState>
  <EmptyState v-else :icon="ChartScatter" :title="t('Which instances stay?')">
    {{ t('The voice speaks many sentences, to count how often each unit is selected.') }}
    <template #actions>
      <button
        class="button primary"
        :disabled="triphones.isCounting || !!jobs.running"
        @click="triphones.count"
      >
        {{ t('Count selections') }}
      </button>
    </template>
  </EmptyState>
</template>

<style scoped>
.bar {
  white-space: nowrap;
}
.rate {
  flex: 0 1 260px;
  min-width: 150px;
}
.counting {
  min-width: 0;
  max-width: 360px;
}
.counting :deep(output) {
  flex: 0 1 auto;
}
section {
  gap: 8px;
}
/* A new rate prunes the whole voice, which can take seconds. */
[aria-busy='true'] figure {
  opacity: 0.4;
  transition: opacity 0s 0.2s;
}
</style>
