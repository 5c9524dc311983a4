<script setup lang="ts">
import { computed } from 'vue'
import type { Agreement } from '../../common/api/team.ts'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { useComparing } from './comparing.ts'
import { describeBin } from './describe.ts'
import FigureButton from './FigureButton.vue'

const TICK_MS = 25

const { agreement } = defineProps<{ agreement: Agreement }>()

const comparing = useComparing()
const bars = computed(() => {
  const most = Math.max(1, ...agreement.histogram.map(({ count }) => count))
  const ends = new Map([
    [0, '≤'],
    [agreement.histogram.length - 1, '≥'],
  ])
  return agreement.histogram.map(({ centreMs, count }, bin) => ({
    ...{ centreMs, count, share: count / most },
    title: `${describeBin(agreement, bin)}: ${formatCount(count)}`,
    tick: centreMs % TICK_MS === 0 ? `${ends.get(bin) ?? ''}${centreMs}`.replace('-', '−') : '',
  }))
})
</script>

<template>
  <div class="bars" role="group" :aria-label="t('Offsets')">
    <div v-for="({ centreMs, count, share, title, tick }, bin) in bars" :key="bin" class="slot fill column">
      <FigureButton
        v-if="count > 0"
        :selection="{ of: 'boundaries', bin }"
        class="fill"
        :title="title"
        :aria-label="title"
      >
        <span
          class="count"
          :class="{ beyond: Math.abs(centreMs) > comparing.toleranceMs }"
          :style="{ height: `${100 * share}%` }"
          :data-most="share === 1 ? formatCount(count) : undefined"
        />
      </FigureButton>
      <span v-else class="fill" />
      <span class="muted tick" aria-hidden="true">{{ tick }}</span>
    </div>
  </div>
  <p class="row muted legend">
    <span>← {{ t('The other is earlier') }}</span>
    <span>ms</span>
    <span>{{ t('The other is later') }} →</span>
  </p>
</template>

<style scoped>
.bars {
  display: flex;
  height: clamp(150px, 22vh, 260px);
  padding: 14px 8px 0;
}
.figure {
  align-items: flex-end;
  padding: 0 1px;
}
.figure:is(:hover, [aria-pressed='true']) {
  background: var(--selected);
  box-shadow: none;
}
.count {
  position: relative;
  flex: 1;
  min-height: 2px;
  background: var(--accent);
}
.count::before {
  position: absolute;
  bottom: 100%;
  left: 50%;
  translate: -50%;
  color: var(--muted);
  font-size: 11px;
  content: attr(data-most);
}
.beyond {
  background: var(--hand);
}
.tick {
  display: flex;
  justify-content: center;
  height: 18px;
  border-top: 1px solid var(--line-strong);
  font-size: 11px;
  white-space: nowrap;
}
.legend {
  justify-content: space-between;
  font-size: 12px;
}
</style>
