<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef, watchEffect } from 'vue'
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
const size = useSize(container)
let wave: WaveSurfer | undefined
let shown: Trace | undefined

onMounted(() => {
  wave = WaveSurfer.create({
    container: container.value!,
    cspNonce: document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')?.content,
    height: 'auto',
    interact: false,
    cursorWidth: 0,
    hideScrollbar: true,
    renderFunction: (_, context) => shown && paintWaveform(context, shown, theme(colour)),
  })
})
onBeforeUnmount(() => wave?.destroy())

// It is handed only the view: at a few pixels a sample, a whole recording is wider than a page may be.
watchEffect(
  () => {
    if (size.value.heightPx === 0 || !theme(colour)) return
    shown = trace(Math.max(1, Math.round(size.value.widthPx * devicePixelRatio)))
    wave?.load('', [shown?.values ?? [0]], 1).catch((error: unknown) => {
      // A load that a newer one has replaced is no fault.
      if (!(error instanceof Error && error.name === 'AbortError')) throw error
    })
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
