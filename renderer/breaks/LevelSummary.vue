<script setup lang="ts">
import { computed } from 'vue'
import { sum } from '../../common/numbers.ts'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { levelColour } from '../widgets/theme.ts'
import { useBreaks } from './breaks.ts'
import { SHORTEST_PAUSE_MS } from './histogram.ts'
import { NO_LIMIT_MS, rangeTitle } from './length-range.ts'

const breaks = useBreaks()
const total = computed(() => sum(Object.values(breaks.counts)) || 1)
const levels = computed(() => {
  const [shortMs, longMs] = breaks.thresholdsMs
  return [
    { level: 2, name: 'short', fromMs: SHORTEST_PAUSE_MS, belowMs: shortMs },
    { level: 3, name: 'medium', fromMs: shortMs, belowMs: longMs },
    { level: 4, name: 'long', fromMs: longMs, belowMs: NO_LIMIT_MS },
  ] as const
})
</script>

<template>
  <div class="levels">
    <button
      v-for="range in levels"
      :key="range.level"
      :style="{ borderLeftColor: levelColour(range.level) }"
      :title="t('List these pauses')"
      @click="breaks.list(range)"
    >
      <span class="column fill">
        <strong
          >{{ t('Level {level}', { level: range.level }) }}
          <span class="muted">{{ t(range.name) }}</span></strong
        >
        <span class="muted clip">{{ rangeTitle(range) }}</span>
      </span>
      <span class="column">
        <output class="number" :aria-label="t('Level {level} pauses', { level: range.level })">{{
          formatCount(breaks.counts[range.level])
        }}</output>
        <span class="number muted">{{ Math.round((100 * breaks.counts[range.level]) / total) }}%</span>
      </span>
    </button>
  </div>
</template>

<style scoped>
.levels {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 12px;
  padding: 14px 16px 8px;
}
button {
  padding: 8px 12px;
  border: 1px solid var(--line);
  border-left-width: 4px;
  border-radius: 6px;
  text-align: left;
}
button:hover {
  background: var(--panel);
}
strong,
output {
  font-weight: 650;
  line-height: 22px;
}
strong span {
  margin-left: 4px;
  font-weight: 400;
}
output {
  font-size: 18px;
}
</style>
