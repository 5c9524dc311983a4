<script setup lang="ts">
import { MousePointerClick, Play } from 'lucide-vue-next'
import type { PauseRow } from '../../common/api/outputs.ts'
import { gradedLevel } from '../../common/thresholds.ts'
import { msToSamples } from '../../common/time.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { usePlayer } from '../app/player.ts'
import { openInLabel } from '../label/navigation.ts'
import EmptyState from '../widgets/EmptyState.vue'
import LevelPicker from '../widgets/LevelPicker.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { useBreaks } from './breaks.ts'
import { rangeTitle } from './length-range.ts'

/** A pause is judged by the speech on both sides of it. */
const CONTEXT_MS = 700

const breaks = useBreaks()

function hear(pause: PauseRow): Promise<void> {
  const context = msToSamples(CONTEXT_MS, pause.sampleRate)
  return usePlayer().playPlace(pause, {
    startSample: Math.max(0, pause.startSample - context),
    endSample: pause.endSample + context,
  })
}
</script>

<template>
  <aside class="side column">
    <template v-if="breaks.range">
      <div class="bar">
        <h2 class="fill">{{ rangeTitle(breaks.range) }}</h2>
        <span class="muted">{{ t('{count} pause | {count} pauses', { count: breaks.pauses.length }) }}</span>
      </div>
      <VirtualList
        :key="`${breaks.range.fromMs} ${breaks.range.belowMs}`"
        v-slot="{ item }"
        :items="breaks.pauses"
        :label="t('Pauses')"
      >
        <div class="list-row">
          <button
            class="tool"
            :aria-label="t('Hear it')"
            :title="t('Hear it in its context')"
            @click="hear(item)"
          >
            <Play :size="13" />
          </button>
          <button
            class="fill place"
            :title="
              t('Open {stem} at {seconds} s in Label', {
                stem: item.stem,
                seconds: (item.startSample / item.sampleRate).toFixed(2),
              })
            "
            @click="openInLabel(item.utteranceId, item)"
          >
            <span class="clip stem">{{ item.stem }}</span>
            <span class="fill clip before">{{ legible(item.before) }}</span>
            <span class="number length">{{ Math.round(item.pauseMs) }} ms</span>
            <span class="fill clip">{{ legible(item.after) }}</span>
          </button>
          <LevelPicker
            :level="gradedLevel(item, breaks.thresholdsMs)"
            :is-by-hand="item.handLevel !== null"
            @set="breaks.setLevel(item, $event)"
          />
        </div>
      </VirtualList>
    </template>
    <EmptyState v-else :icon="MousePointerClick" :title="t('Click a bar')">
      {{ t('Its pauses are listed here, to hear, to open in the editor, and to grade by hand.') }}
    </EmptyState>
  </aside>
</template>

<style scoped>
aside {
  width: clamp(500px, 32vw, 620px);
}
.list-row {
  gap: 6px;
  padding: 0 0 0 6px;
}
.place {
  height: 100%;
  text-align: left;
}
.stem {
  width: 72px;
  color: var(--accent);
  font-variant-numeric: tabular-nums;
}
.place:hover .stem {
  text-decoration: underline;
}
.before {
  text-align: right;
}
.length {
  min-width: 54px;
  border-radius: 4px;
  background: var(--hover);
  color: var(--muted);
  font-size: 12px;
  text-align: center;
}
</style>
