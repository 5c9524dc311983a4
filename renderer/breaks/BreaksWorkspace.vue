<script setup lang="ts">
import { ChartColumn } from 'lucide-vue-next'
import { watch } from 'vue'
import { UserError } from '../../common/errors.ts'
import { counted } from '../../common/numbers.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'
import { useWrites } from '../app/writes.ts'
import EmptyState from '../widgets/EmptyState.vue'
import { useBreaks } from './breaks.ts'
import LevelSummary from './LevelSummary.vue'
import PauseHistogram from './PauseHistogram.vue'
import PauseList from './PauseList.vue'

const FIELDS = [
  { which: 0, name: 'Level 3 from' },
  { which: 1, name: 'Level 4 from' },
] as const
const WITHOUT_SILENCE = { title: 'Marked without silence', fromMs: 0, belowMs: 0.01 }

const [breaks, writes] = [useBreaks(), useWrites()]
watch(() => writes.version, breaks.load, { immediate: true })

async function setTyped(event: Event, which: 0 | 1): Promise<void> {
  const field = event.target as HTMLInputElement
  const typed = breaks.thresholdsMs.with(which, field.valueAsNumber) as ThresholdsMs
  if (typed[0] > 0 && typed[0] < typed[1]) return breaks.setThresholds(typed)
  field.valueAsNumber = breaks.thresholdsMs[which]
  throw new UserError('The thresholds must be above 0 ms, and level 3 must begin below level 4.')
}
</script>

<template>
  <div v-if="breaks.summary" class="fill panes">
    <div class="fill column">
      <div class="bar">
        <label v-for="{ which, name } in FIELDS" :key="which" class="row field">
          {{ name }}
          <input
            type="number"
            class="number"
            min="1"
            step="any"
            :value="breaks.thresholdsMs[which]"
            @change="setTyped($event, which)"
          />
          <span class="muted">ms</span>
        </label>
        <span v-if="breaks.summary.isProposed" class="muted clip">Proposed from the lengths</span>
        <button v-else class="button" @click="breaks.setThresholds(null)">
          Use proposed: {{ breaks.summary.proposedMs.join(', ') }}
        </button>
        <span class="fill" />
        <button
          v-if="breaks.summary.silentMarks > 0"
          class="tool muted"
          @click="breaks.list(WITHOUT_SILENCE)"
        >
          {{ counted(breaks.summary.silentMarks, 'mark') }} without silence
        </button>
      </div>
      <template v-if="breaks.summary.groups.length > 0">
        <LevelSummary />
        <PauseHistogram :summary="breaks.summary" />
      </template>
      <EmptyState v-else :icon="ChartColumn" title="No pauses to grade">
        Pauses are the silences inside utterances: labels such as sil, sp, pau or _, and gaps between phones.
        To mark a break where there is no silence, click the Breaks tier in Label.
      </EmptyState>
    </div>
    <PauseList v-if="breaks.summary.groups.length > 0 || breaks.range" />
  </div>
</template>

<style scoped>
.field {
  gap: 6px;
  margin: 0 10px 0 4px;
  white-space: nowrap;
}
input {
  width: 76px;
}
</style>
