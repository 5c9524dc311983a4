<script setup lang="ts">
import { shallowRef, useTemplateRef } from 'vue'
import type { TakeRef } from '../../common/api/record.ts'
import { peaksOf } from '../../common/peaks.ts'
import { CLIPPING_LEVEL } from '../../common/prompts.ts'
import { fetchTake, type Channels } from '../app/api.ts'
import { usePainting } from '../editor/lanes/canvas.ts'
import { theme } from '../widgets/theme.ts'

const { take } = defineProps<{ take: TakeRef }>()
const sound = shallowRef<Channels>()
// A file that is missing says so when it is played.
fetchTake(take).then(
  (channels) => (sound.value = channels),
  () => undefined,
)

// At full scale, so that the level shows.
usePainting(useTemplateRef('canvas'), (context, { widthPx, heightPx }) => {
  const lanes = (['speech', 'lx'] as const).filter((name) => sound.value?.[name])
  const halfPx = heightPx / lanes.length / 2
  lanes.forEach((name, lane) => {
    const samples = sound.value![name]!
    const peaks = peaksOf(samples, 0, samples.length, Math.floor(widthPx))
    for (let x = 0; 2 * x < peaks.length; x++) {
      const [low, high] = [peaks[2 * x]!, peaks[2 * x + 1]!]
      context.fillStyle = theme(Math.max(-low, high) >= CLIPPING_LEVEL ? 'bad' : name)
      context.fillRect(x, (2 * lane + 1 - high) * halfPx, 1, Math.max(1, (high - low) * halfPx))
    }
  })
})
</script>

<template>
  <canvas ref="canvas" aria-hidden="true" />
</template>

<style scoped>
canvas {
  flex: none;
  width: 30%;
  height: 52px;
  border-radius: 4px;
  background: var(--paper);
}
</style>
