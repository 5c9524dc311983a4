<script setup lang="ts">
import { computed } from 'vue'
import { clamp } from '../../common/numbers.ts'
import { t } from '../app/i18n.ts'
import { DRIFT_SEMITONES, semitonesOver } from './take-warnings.ts'

const SHOWN_TAKES = 46
const [STEP_PX, SEMITONE_PX, MOST_SEMITONES] = [6, 6, 4.5]

const { historyHz, referenceHz } = defineProps<{ historyHz: number[]; referenceHz: number }>()
const drifts = computed(() => historyHz.slice(-SHOWN_TAKES).map((hz) => semitonesOver(hz, referenceHz)))
const title = computed(() => t('Pitch of the latest takes, around {hz} Hz', { hz: Math.round(referenceHz) }))
</script>

<template>
  <div class="drift column">
    <h3>{{ title }}</h3>
    <svg viewBox="0 -30 276 60" role="img" :aria-label="title">
      <rect :y="-DRIFT_SEMITONES * SEMITONE_PX" width="276" :height="2 * DRIFT_SEMITONES * SEMITONE_PX" />
      <line x2="276" />
      <circle
        v-for="(drift, at) in drifts"
        :key="at"
        :class="{ off: Math.abs(drift) > DRIFT_SEMITONES }"
        :cx="(at + 0.5) * STEP_PX"
        :cy="-clamp(drift, -MOST_SEMITONES, MOST_SEMITONES) * SEMITONE_PX"
        r="2.5"
      />
    </svg>
  </div>
</template>

<style scoped>
.drift {
  padding: 8px 12px;
  border-top: 1px solid var(--line);
}
rect {
  fill: var(--good-soft);
}
line {
  stroke: var(--line-strong);
}
circle {
  fill: var(--pitch);
}
.off {
  fill: var(--bad);
}
</style>
