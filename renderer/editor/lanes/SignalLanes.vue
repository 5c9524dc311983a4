<script setup lang="ts">
import { FileQuestion } from 'lucide-vue-next'
import { computed } from 'vue'
import EmptyState from '../../widgets/EmptyState.vue'
import { useEditor } from '../editor.ts'
import type { Sight } from '../scene.ts'
import LaneCanvas from './LaneCanvas.vue'
import LaneRow from './LaneRow.vue'
import { guidePainter } from './paint-guides.ts'
import { loudestDb, spectrogramPainter, topHzOf } from './paint-spectrogram.ts'
import WaveLane from './WaveLane.vue'

const { sight } = defineProps<{ sight: Sight }>()

const editor = useEditor()
const sampleRate = computed(() => sight.scene.sampleRate)
const blackDb = computed(() => loudestDb(editor.channels!.speech, sampleRate.value))
// Kept apart from the labels, so that dragging a boundary does not compute it again.
const spectrogram = computed(() =>
  spectrogramPainter(editor.channels!.speech, sampleRate.value, editor.axis, blackDb.value),
)
const scale = computed(() => {
  const topKhz = topHzOf(sampleRate.value) / 1000
  return Array.from({ length: Math.ceil(topKhz) - 1 }, (_, at) => ({
    khz: at + 1,
    bottom: `${(100 * (at + 1)) / topKhz}%`,
  }))
})
</script>

<template>
  <div v-if="editor.channels" class="signals column">
    <LaneRow name="Speech" lane="signal" class="speech">
      <WaveLane
        :samples="editor.channels.speech"
        :sample-rate="sampleRate"
        :view="editor.view"
        channel="speech"
      />
    </LaneRow>
    <LaneRow v-if="editor.channels.lx" name="Lx" lane="signal" class="lx">
      <WaveLane :samples="editor.channels.lx" :sample-rate="sampleRate" :view="editor.view" channel="lx" />
    </LaneRow>
    <LaneRow name="Spectrum" lane="signal" class="spectrum">
      <template #scale>
        <span v-for="{ khz, bottom } in scale" :key="khz" class="tick" :style="{ bottom }"
          >{{ khz }} kHz</span
        >
      </template>
      <LaneCanvas :paint="spectrogram" />
    </LaneRow>
    <div class="guides"><LaneCanvas :paint="guidePainter(sight, editor.span)" /></div>
  </div>
  <div v-else class="signals column">
    <EmptyState :icon="FileQuestion" title="The recording cannot be read">{{
      editor.audioProblem
    }}</EmptyState>
  </div>
</template>

<style scoped>
.signals {
  position: relative;
  flex: 1 0 220px;
}
.speech {
  flex: 3;
}
.lx {
  flex: 1.7;
}
.spectrum {
  flex: 5;
}
.spectrum :deep(.name) {
  align-items: start;
  padding-top: 4px;
}
.tick {
  position: absolute;
  right: 6px;
  font-size: 10px;
  font-variant-numeric: tabular-nums;
  translate: 0 50%;
}
.guides {
  position: absolute;
  z-index: 6;
  inset: 0 0 0 var(--gutter);
  pointer-events: none;
}
</style>
