<script setup lang="ts">
import { computed } from 'vue'
import type { LastBuild } from '../../common/api/outputs.ts'
import { formatBytes, formatCount, formatLength, formatMoment } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import { chartLook } from '../widgets/charts.ts'
import FigureRow from '../widgets/FigureRow.vue'
import { describeRebuild } from './describe.ts'
import FreshnessMark from './FreshnessMark.vue'
import PhoneChart from './PhoneChart.vue'

const { build } = defineProps<{ build: LastBuild }>()

const figures = computed(() => {
  const { units, unitTypes, diphones, utterances } = build.report
  return [
    { name: t('Units'), value: formatCount(units) },
    { name: t('Unit types'), value: formatCount(unitTypes) },
    { name: t('Diphones'), value: formatCount(diphones) },
    { name: t('.pho files'), value: formatCount(utterances) },
  ]
})
const files = computed(() => {
  const { unitsDbBytes, phoneSet, pitchPoints, units, pitchRangeHz } = build.report
  return {
    'units.db': t(
      '{size}. Triphones with break levels, features, pitch marks and audio. Phone set: {phoneSet}.',
      { size: formatBytes(unitsDbBytes), phoneSet },
    ),
    'pho/': t('{points}, {perPhone} a phone, sought from {low} to {high} Hz.', {
      points: t('{count} pitch point | {count} pitch points', { count: pitchPoints }),
      perPhone: (pitchPoints / units).toFixed(2),
      low: pitchRangeHz[0],
      high: pitchRangeHz[1],
    }),
    'diphones.seg, WAV/': t('One instance of each diphone as a kr1 row, with its 16 kHz .d16 audio.'),
    'report.json': t('These figures, for scripts.'),
  }
})
const work = computed(() => describeRebuild(build.report))
const finished = computed(() => formatMoment(build.finishedAt))
</script>

<template>
  <section class="report-page fill column" :aria-label="t('Build report')" tabindex="0">
    <header class="row">
      <h2>{{ t('Last build') }}</h2>
      <span class="muted fill clip" :title="build.folder"
        >{{ finished }} · {{ formatLength(build.seconds) }} · {{ build.folder }}</span
      >
      <FreshnessMark :is-stale="build.isStale" />
    </header>
    <p v-if="work" class="muted">{{ work }}</p>
    <FigureRow :figures="figures" />
    <dl>
      <template v-for="(detail, name) in files" :key="name">
        <dt>{{ name }}</dt>
        <dd class="muted">{{ detail }}</dd>
      </template>
    </dl>
    <p v-for="warning in build.report.warnings" :key="warning" class="warning">{{ fromServer(warning) }}</p>
    <h3>{{ t('Units of each phone. Click a bar to see its diphones.') }}</h3>
    <PhoneChart :key="build.finishedAt + chartLook()" :counts="build.report.unitsByPhone" />
  </section>
</template>

<style scoped>
header {
  gap: 12px;
}
dl {
  display: grid;
  grid-template-columns: max-content 1fr;
  gap: 4px 20px;
}
dt {
  font-weight: 550;
}
h3 {
  margin-top: 6px;
}
</style>
