<script setup lang="ts">
import { FileQuestion } from 'lucide-vue-next'
import { computed } from 'vue'
import { t } from '../../app/i18n.ts'
import { fromServer } from '../../app/server-text.ts'
import { topHzOf } from '../../spectrogram/settings.ts'
import CommandButton from '../../widgets/CommandButton.vue'
import EmptyState from '../../widgets/EmptyState.vue'
import { useEditor } from '../editor.ts'
import { signalLanes } from '../layout.ts'
import type { Sight } from '../scene.ts'
import type { Sound } from '../sound/sound.ts'
import { zoomHint } from './canvas.ts'
import GuideLines from './GuideLines.vue'
import LaneCanvas from './LaneCanvas.vue'
import LaneRow from './LaneRow.vue'
import { closurePainter } from './paint-closures.ts'
import { overlayPainter } from './paint-overlays.ts'
import { spectrogramPainter } from './paint-spectrogram.ts'
import { traceOf, type Wave } from './trace.ts'
import WaveLane from './WaveLane.vue'

const MOST_TICKS = 6

const { sight, sound } = defineProps<{ sight: Sight; sound: Sound }>()

const editor = useEditor()
const lanes = computed(() => signalLanes(sound.hasLx).filter(({ isShown }) => isShown))
const firstSignal = computed(() => lanes.value.find(({ lane }) => lane === 'signal'))
const showsDetail = computed(() => sound.showsDetail(editor.view))

// These do not depend on the labels, so dragging a boundary does not draw them again.
const tracer = (wave: Wave) => (widthPx: number) => traceOf(sound, wave, editor.view, widthPx)
const WAVES: Record<string, InstanceType<typeof WaveLane>['$props'] | undefined> = {
  Speech: { trace: tracer('speech'), colour: 'speech' },
  Lx: { trace: tracer('lx'), colour: 'lx' },
  'Lx slope': { trace: tracer('slope'), colour: 'lx' },
}
const spectrogram = computed(() => spectrogramPainter(sound, editor.axis))
const overlays = computed(() => overlayPainter(sound, editor.axis))

const ticks = computed(() => {
  const topKhz = topHzOf(sound.sampleRate) / 1000
  const stepKhz = Math.ceil(topKhz / MOST_TICKS)
  return Array.from({ length: Math.round(topKhz / stepKhz) - 1 }, (_, at) => ({
    khz: (at + 1) * stepKhz,
    bottom: `${(100 * (at + 1) * stepKhz) / topKhz}%`,
  }))
})
</script>

<template>
  <div v-if="sound.samples.blocks.problem" class="signals column">
    <EmptyState :icon="FileQuestion" :title="t('The recording cannot be read')">
      {{ fromServer(sound.samples.blocks.problem) }}
      <template #actions>
        <CommandButton command="recordings.relink" framed class="primary">{{ t('Relink…') }}</CommandButton>
        <button class="button" @click="editor.open(editor.shownId!)">{{ t('Try again') }}</button>
      </template>
    </EmptyState>
  </div>
  <div v-else class="signals column">
    <LaneRow
      v-for="spec in lanes"
      :key="spec.id"
      :spec="spec"
      :is-resizable="spec.lane === 'signal' && spec !== firstSignal"
      :data-shares-height="spec.lane === 'signal' ? spec.id : undefined"
      :style="{ flex: spec.lane === 'signal' ? `${spec.sizePx} 1 0` : `0 0 ${spec.sizePx}px` }"
      :class="{ spectrum: spec.id === 'Spectrum' }"
    >
      <template v-if="spec.id === 'Spectrum'" #scale>
        <span v-for="{ khz, bottom } in ticks" :key="khz" class="tick" :style="{ bottom }"
          >{{ khz }} kHz</span
        >
      </template>
      <LaneCanvas v-if="!showsDetail && spec.id !== 'Speech'" :paint="zoomHint" />
      <WaveLane v-else-if="WAVES[spec.id]" v-bind="WAVES[spec.id]!" />
      <LaneCanvas v-else-if="spec.lane === 'closures'" :paint="closurePainter(sight)" />
      <template v-else>
        <LaneCanvas :paint="spectrogram" />
        <LaneCanvas :paint="overlays" />
      </template>
    </LaneRow>
    <GuideLines />
  </div>
</template>

<style scoped>
.signals {
  position: relative;
  flex: 1 0 200px;
}
.signals .spectrum :deep(.gutter) {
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
</style>
