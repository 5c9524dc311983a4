<script setup lang="ts">
import { computed, useTemplateRef, watchEffect } from 'vue'
import type { Span } from '../../../common/annotation.ts'
import { theme } from '../../widgets/theme.ts'
import { lengthOf } from '../view.ts'
import { useSize } from './canvas.ts'
import { extremesOf, paintWaveform } from './paint-waveform.ts'
import { useWaveSurfer } from './wavesurfer.ts'

const MAX_MAGNIFICATION = 12

const { samples, sampleRate, view, channel } = defineProps<{
  samples: Float32Array
  sampleRate: number
  view: Span
  channel: 'speech' | 'lx'
}>()

const container = useTemplateRef('container')
const size = useSize(container)
const leastAmplitude = computed(() => {
  const [low, high] = extremesOf(samples)
  return (high - low) / 2 / MAX_MAGNIFICATION
})

// It is handed only the view: at a few pixels a sample, a whole recording is wider than a page may be.
const show = useWaveSurfer(container, {
  waveColor: theme(channel),
  renderFunction: ([visible], context) =>
    paintWaveform(context, visible as Float32Array, {
      offset: view.startSample % 1,
      length: lengthOf(view),
      leastAmplitude: leastAmplitude.value,
      isCentred: channel === 'lx',
    }),
})

watchEffect(
  () =>
    size.value.heightPx > 0 &&
    show(samples.subarray(Math.floor(view.startSample), Math.ceil(view.endSample) + 1), sampleRate),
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
