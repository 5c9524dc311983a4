<script setup lang="ts">
import type { ChartArea } from 'chart.js'
import { computed, onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import type { BreakSummary } from '../../common/api/outputs.ts'
import { clamp } from '../../common/numbers.ts'
import { t } from '../app/i18n.ts'
import { trackDrag } from '../widgets/track-drag.ts'
import { useBreaks } from './breaks.ts'
import { createHistogram } from './histogram-chart.ts'
import { binEdgesMs, binPauses, withThreshold } from './histogram.ts'

const HANDLES = [
  { which: 0, name: 'Short to medium' },
  { which: 1, name: 'Medium to long' },
] as const
const KEY_STEP_MS: Record<string, number> = { ArrowLeft: -5, ArrowRight: 5 }

const { summary } = defineProps<{ summary: BreakSummary }>()

const breaks = useBreaks()
const canvas = useTemplateRef('canvas')
const area = shallowRef<ChartArea>()
// The axis follows the stored thresholds only, so it holds still under a drag.
const edgesMs = computed(() => binEdgesMs(summary.groups, summary.thresholdsMs))
const bins = computed(() => binPauses(summary.groups, edgesMs.value, breaks.thresholdsMs))
const pxPerLog = computed(() => area.value!.width / Math.log(edgesMs.value.at(-1)! / edgesMs.value[0]!))

function handleBox(ms: number) {
  const { left, bottom, right } = area.value!
  return {
    left: `${clamp(left + Math.log(ms / edgesMs.value[0]!) * pxPerLog.value, left, right)}px`,
    height: `${bottom}px`,
  }
}

function drag(event: PointerEvent, which: 0 | 1): void {
  const from = breaks.thresholdsMs
  trackDrag(event, {
    move(dx) {
      const ms = clamp(from[which] * Math.exp(dx / pxPerLog.value), edgesMs.value[0]!, edgesMs.value.at(-1)!)
      breaks.draftMs = withThreshold(from, which, ms)
    },
    drop: () => breaks.setThresholds(breaks.thresholdsMs),
    cancel: () => (breaks.draftMs = null),
  })
}

async function step(event: KeyboardEvent, which: 0 | 1): Promise<void> {
  const stepMs = KEY_STEP_MS[event.key]
  if (!stepMs) return
  event.preventDefault()
  await breaks.setThresholds(withThreshold(breaks.thresholdsMs, which, breaks.thresholdsMs[which] + stepMs))
}

let histogram: ReturnType<typeof createHistogram> | undefined
onMounted(() => {
  histogram = createHistogram(canvas.value!, {
    onLayout: (laidOut) => (area.value = laidOut),
    onPick: (position) => breaks.list(bins.value[position]!),
    picked: () => breaks.range,
  })
  histogram.show(bins.value)
})
watch([bins, () => breaks.range], () => histogram?.show(bins.value))
onBeforeUnmount(() => histogram?.destroy())
</script>

<template>
  <div class="histogram fill">
    <canvas ref="canvas" role="img" :aria-label="t('Histogram of pause lengths')" />
    <template v-if="area">
      <div
        v-for="{ which, name } in HANDLES"
        :key="which"
        class="handle"
        :class="{ second: which === 1 }"
        role="slider"
        tabindex="0"
        :aria-label="t(name)"
        :aria-valuetext="`${breaks.thresholdsMs[which]} ms`"
        :aria-valuenow="breaks.thresholdsMs[which]"
        :aria-valuemin="Math.round(edgesMs[0]!)"
        :aria-valuemax="Math.round(edgesMs.at(-1)!)"
        :style="handleBox(breaks.thresholdsMs[which])"
        @pointerdown="drag($event, which)"
        @keydown="step($event, which)"
      >
        <span class="number">{{ breaks.thresholdsMs[which] }} ms</span>
      </div>
    </template>
  </div>
</template>

<style scoped>
.histogram {
  position: relative;
  margin: 8px 16px 12px;
  overflow: hidden;
  user-select: none;
}
canvas {
  position: absolute;
  cursor: pointer;
}
.handle {
  position: absolute;
  top: 0;
  width: 12px;
  margin-left: -6px;
  background: linear-gradient(var(--ink) 0 0) center / 2px 100% no-repeat;
  outline: none;
  cursor: col-resize;
  touch-action: none;
}
.handle span {
  position: absolute;
  right: 5px;
  padding: 3px 9px;
  border-radius: 5px 0 0 5px;
  background: var(--ink);
  color: var(--paper);
  font-weight: 600;
}
.second span {
  right: auto;
  left: 5px;
  border-radius: 0 5px 5px 0;
}
.handle:hover,
.handle:focus-visible {
  --ink: var(--accent);
}
.handle:focus-visible span {
  outline: 2px solid var(--paper);
  outline-offset: -4px;
}
</style>
