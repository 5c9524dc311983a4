<script setup lang="ts">
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch, watchEffect } from 'vue'
import WaveSurfer from 'wavesurfer.js'
import { theme } from '../../widgets/theme.ts'
import { useSize } from './canvas.ts'
import { paintWaveform } from './paint-waveform.ts'
import type { Trace } from './trace.ts'

const { trace, colour } = defineProps<{
  /** For a width in device pixels. */
  trace: (widthPx: number) => Trace | undefined
  colour: string
}>()

const container = useTemplateRef('container')
/** wavesurfer makes a new canvas whenever the lane is resized. */
const canvas = shallowRef<CanvasRenderingContext2D>()
let wave: WaveSurfer | undefined

onMounted(() => {
  wave = WaveSurfer.create({
    container: container.value!,
    cspNonce: document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')?.content,
    height: 'auto',
    interact: false,
    cursorWidth: 0,
    hideScrollbar: true,
    peaks: [[0]],
    duration: 1,
    renderFunction: (_, context) => (canvas.value = context),
  })
})
onBeforeUnmount(() => wave?.destroy())
// Left to itself, it follows a resize a tenth of a second late.
watch(useSize(container), () => wave?.setOptions({}))

// Only the view is drawn, and in place: a load makes and tints two more canvases, which costs several frames.
watchEffect(
  () => {
    const context = canvas.value
    if (!context || context.canvas.width === 0) return
    context.reset()
    const shown = trace(context.canvas.width)
    if (shown) paintWaveform(context, shown, theme(colour))
  },
  { flush: 'post' },
)
</script>

<template>
  <div ref="container" class="wave" />
</template>

<style scoped>
.wave {
  position: absolute;
  inset: 0;
  overflow: hidden;
  pointer-events: none;
}
</style>
