<script setup lang="ts">
import { computed, useTemplateRef, watchEffect } from 'vue'
import { theme } from '../../widgets/theme.ts'
import { trackDrag } from '../../widgets/track-drag.ts'
import { useEditor } from '../editor.ts'
import { centreOf, lengthOf, viewAround } from '../view.ts'
import { useSize } from './canvas.ts'
import { useWaveSurfer } from './wavesurfer.ts'

const { speech, sampleRate } = defineProps<{ speech: Float32Array; sampleRate: number }>()

const editor = useEditor()
const container = useTemplateRef('container')
const size = useSize(container)
const show = useWaveSurfer(container, { waveColor: theme('level-1'), normalize: true })
watchEffect(() => size.value.heightPx > 0 && show(speech, sampleRate), { flush: 'post' })

const percent = (samples: number) => `${(100 * samples) / speech.length}%`
const frame = computed(() => ({
  left: percent(editor.view.startSample),
  width: percent(lengthOf(editor.view)),
}))

function dragView(event: PointerEvent): void {
  const { view } = editor
  const samplesPerPx = speech.length / size.value.widthPx
  const pressed = (event.clientX - container.value!.getBoundingClientRect().left) * samplesPerPx
  const centre = pressed >= view.startSample && pressed <= view.endSample ? centreOf(view) : pressed
  const move = (dx: number) =>
    (editor.view = viewAround(centre + dx * samplesPerPx, lengthOf(view), speech.length))
  move(0)
  trackDrag(event, { move })
}
</script>

<template>
  <div class="overview" @pointerdown="dragView">
    <div ref="container" class="wave" />
    <div class="frame" :style="frame" />
  </div>
</template>

<style scoped>
.overview {
  position: absolute;
  inset: 0;
  cursor: grab;
}
.wave {
  position: absolute;
  inset: 3px 0;
  overflow: hidden;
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
