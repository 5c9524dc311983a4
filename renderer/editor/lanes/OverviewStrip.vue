<script setup lang="ts">
import { computed } from 'vue'
import type { Span } from '../../../common/annotation.ts'
import { trackDrag } from '../../widgets/track-drag.ts'
import { centreOf, lengthOf, viewAround } from '../view.ts'
import type { Trace } from './trace.ts'
import WaveLane from './WaveLane.vue'

const { sampleCount } = defineProps<{ trace: (widthPx: number) => Trace | undefined; sampleCount: number }>()
const shown = defineModel<Span>({ required: true })

const percent = (samples: number) => `${(100 * samples) / sampleCount}%`
const frame = computed(() => ({
  left: percent(shown.value.startSample),
  width: percent(lengthOf(shown.value)),
}))

function dragView(event: PointerEvent): void {
  const view = shown.value
  const { left, width } = (event.currentTarget as HTMLElement).getBoundingClientRect()
  const samplesPerPx = sampleCount / width
  const pressed = (event.clientX - left) * samplesPerPx
  const centre = pressed >= view.startSample && pressed <= view.endSample ? centreOf(view) : pressed
  const move = (dx: number) =>
    (shown.value = viewAround(centre + dx * samplesPerPx, lengthOf(view), sampleCount))
  move(0)
  trackDrag(event, { move })
}
</script>

<template>
  <div class="overview" @pointerdown="dragView">
    <WaveLane :trace="trace" colour="level-1" />
    <div class="frame" :style="frame" />
  </div>
</template>

<style scoped>
.overview {
  position: absolute;
  inset: 0;
  cursor: grab;
}
.frame {
  position: absolute;
  min-width: 3px;
  height: 100%;
  border: 1px solid var(--accent);
  border-radius: 3px;
  background: color-mix(in srgb, var(--accent) 12%, transparent);
}
</style>
