<script setup lang="ts">
import { computed } from 'vue'
import type { LastBuild } from '../../common/api/outputs.ts'
import { counted } from '../../common/numbers.ts'
import { formatBytes, formatCount, formatLength } from '../app/format.ts'
import PhoneChart from './PhoneChart.vue'

const { build } = defineProps<{ build: LastBuild }>()

const figures = computed(() => {
  const { units, unitTypes, diphones, utterances } = build.report
  return { Units: units, 'Unit types': unitTypes, Diphones: diphones, '.pho files': utterances }
})
const files = computed(() => {
  const { report } = build
  const pointsPerPhone = (report.pitchPoints / report.units).toFixed(2)
  return {
    'units.db': `${formatBytes(report.unitsDbBytes)}. Triphones with break levels, features, pitch marks and audio. Phone set: ${report.phoneSet}.`,
    'pho/': `${counted(report.pitchPoints, 'pitch point')}, ${pointsPerPhone} a phone, sought from ${report.pitchRangeHz.join(' to ')} Hz.`,
    'diphones.seg, WAV/': 'One instance of each diphone as a kr1 row, with its 16 kHz .d16 audio.',
    'report.json': 'These figures, for scripts.',
  }
})
const finished = computed(() =>
  new Date(build.finishedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
)
</script>

<template>
  <section class="report fill column" aria-label="Build report">
    <header class="row">
      <h2>Last build</h2>
      <span class="muted fill clip" :title="build.folder"
        >{{ finished }} · {{ formatLength(build.seconds) }} · {{ build.folder }}</span
      >
      <span class="state" :class="{ stale: build.isStale }">{{
        build.isStale ? 'Behind the project' : 'Up to date'
      }}</span>
    </header>
    <div class="figures">
      <div v-for="(value, name) in figures" :key="name" class="column">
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
    <h3>Units of each phone. Click a bar to see its diphones.</h3>
    <PhoneChart :key="build.finishedAt" :counts="build.report.unitsByPhone" />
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
