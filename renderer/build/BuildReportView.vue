<script setup lang="ts">
import { computed } from 'vue'
import type { LastBuild } from '../../common/api/outputs.ts'
import { formatBytes, formatCount, formatLength, formatMoment } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { chartLook } from '../widgets/charts.ts'
import PhoneChart from './PhoneChart.vue'

const { build } = defineProps<{ build: LastBuild }>()

const figures = computed(() => {
  const { units, unitTypes, diphones, utterances } = build.report
  return [
    { name: t('Units'), value: units },
    { name: t('Unit types'), value: unitTypes },
    { name: t('Diphones'), value: diphones },
    { name: t('.pho files'), value: utterances },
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
const finished = computed(() => formatMoment(build.finishedAt))
</script>

<template>
  <section class="report fill column" :aria-label="t('Build report')" tabindex="0">
    <header class="row">
      <h2>{{ t('Last build') }}</h2>
      <span class="muted fill clip" :title="build.folder"
        >{{ finished }} · {{ formatLength(build.seconds) }} · {{ build.folder }}</span
      >
      <span class="state" :class="{ stale: build.isStale }">{{
        t(build.isStale ? 'Behind the project' : 'Up to date')
      }}</span>
    </header>
    <div class="figures">
      <div v-for="{ name, value } in figures" :key="name" class="column">
        <span class="muted">{{ name }}</span>
        <output :aria-label="name">{{ formatCount(value) }}</output>
      </div>
    </div>
    <dl>
      <template v-for="(detail, name) in files" :key="name">
        <dt>{{ name }}</dt>
        <dd class="muted">{{ detail }}</dd>
      </template>
    </dl>
    <p v-for="warning in build.report.warnings" :key="warning" class="warning">{{ warning }}</p>
    <h3>{{ t('Units of each phone. Click a bar to see its diphones.') }}</h3>
    <PhoneChart :key="build.finishedAt + chartLook()" :counts="build.report.unitsByPhone" />
  </section>
</template>

<style scoped>
.report {
  gap: 14px;
  padding: 14px 20px;
  overflow-y: auto;
}
header {
  gap: 12px;
}
.state {
  padding: 1px 8px;
  border-radius: 4px;
  background: var(--good-soft);
  color: var(--good);
  font-weight: 550;
}
.stale {
  background: var(--hand-soft);
  color: var(--hand);
}
.figures {
  display: grid;
  grid-template-columns: repeat(4, 1fr);
  gap: 12px;
}
.figures > div {
  padding: 8px 12px;
  border: 1px solid var(--line);
  border-radius: 6px;
}
output {
  font-size: 20px;
  font-weight: 650;
  font-variant-numeric: tabular-nums;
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
