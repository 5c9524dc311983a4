<script setup lang="ts">
import { computed } from 'vue'
import { trackDrag } from '../../widgets/track-drag.ts'
import { useEditor } from '../editor.ts'
import type { Sound } from '../sound/sound.ts'
import { centreOf, lengthOf, viewAround } from '../view.ts'
import { overviewOf } from './trace.ts'
import WaveLane from './WaveLane.vue'

const { sound } = defineProps<{ sound: Sound }>()

const editor = useEditor()
const trace = (widthPx: number) => overviewOf(sound, widthPx)
const percent = (samples: number) => `${(100 * samples) / sound.sampleCount}%`
const frame = computed(() => ({
  left: percent(editor.view.startSample),
  width: percent(lengthOf(editor.view)),
}))

function dragView(event: PointerEvent): void {
  const { view } = editor
  const { left, width } = (event.currentTarget as HTMLElement).getBoundingClientRect()
  const samplesPerPx = sound.sampleCount / width
  const pressed = (event.clientX - left) * samplesPerPx
  const centre = pressed >= view.startSample && pressed <= view.endSample ? centreOf(view) : pressed
  const move = (dx: number) =>
    (editor.view = viewAround(centre + dx * samplesPerPx, lengthOf(view), sound.sampleCount))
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
