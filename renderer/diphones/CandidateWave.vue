<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import type { DiphoneInstance } from '../../common/api/diphones.ts'
import { msToSamples } from '../../common/time.ts'
import { fetchAudio } from '../app/api.ts'
import { t } from '../app/i18n.ts'

const COLUMNS = 200
const AROUND_MS = 30
/** A quieter stretch is not drawn at full height, or a pause would look like noise. */
const LEAST_PEAK = 0.1

const { instance } = defineProps<{ instance: DiphoneInstance }>()

const speech = shallowRef<Float32Array | null>(null)
const span = computed(() => {
  const around = msToSamples(AROUND_MS, instance.sampleRate)
  return {
    startSample: Math.max(0, instance.cut.startSample - around),
    endSample: instance.cut.endSample + around,
  }
})
const length = computed(() => span.value.endSample - span.value.startSample)
const marks = computed(() =>
  [instance.cut.startSample, instance.boundarySample, instance.cut.endSample].map(
    (sample) => (COLUMNS * (sample - span.value.startSample)) / length.value,
  ),
)
const outline = computed(() => {
  const samples = speech.value
  if (!samples) return ''
  const peak = samples.reduce((most, value) => Math.max(most, Math.abs(value)), LEAST_PEAK)
  const step = length.value / COLUMNS
  return Array.from({ length: COLUMNS }, (_, x) => {
    const column = samples.subarray(Math.floor(x * step), Math.ceil((x + 1) * step) + 1)
    if (column.length === 0) return ''
    const [low, high] = [Math.min(...column), Math.max(...column)]
    return `M${x + 0.5} ${(-high / peak - 0.01).toFixed(2)}V${(-low / peak + 0.01).toFixed(2)}`
  }).join('')
})

watch(
  () => `${instance.utteranceId} ${span.value.startSample} ${span.value.endSample}`,
  async (_, __, onCleanup) => {
    let isWanted = true
    onCleanup(() => (isWanted = false))
    speech.value = null
    // The row says why a recording cannot be had, and so does an attempt to hear it.
    const audio = await fetchAudio(instance.utteranceId, span.value).catch(() => null)
    if (isWanted) speech.value = audio?.speech ?? null
  },
  { immediate: true },
)
</script>

<template>
  <svg
    :viewBox="`0 -1.05 ${COLUMNS} 2.1`"
    preserveAspectRatio="none"
    role="img"
    :aria-label="t('The waveform, with its start, boundary and end')"
  >
    <rect :x="marks[0]" y="-1.05" :width="marks[2]! - marks[0]!" height="2.1" />
    <path :d="outline" />
    <line
      v-for="(x, at) in marks"
      :key="at"
      :x1="x"
      :x2="x"
      y1="-1.05"
      y2="1.05"
      :class="{ boundary: at === 1 }"
    />
  </svg>
</template>

<style scoped>
svg {
  background: var(--panel);
}
rect {
  fill: var(--selection);
}
path {
  stroke: var(--speech);
}
line {
  stroke: var(--hand);
  stroke-width: 1.5;
  stroke-dasharray: 3 2;
  vector-effect: non-scaling-stroke;
}
.boundary {
  stroke: var(--boundary);
  stroke-dasharray: none;
}
</style>
