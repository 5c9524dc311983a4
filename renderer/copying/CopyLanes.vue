<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import type { Span } from '../../common/annotation.ts'
import { runCommand } from '../app/command-queue.ts'
import { t } from '../app/i18n.ts'
import { usePlayer } from '../app/player.ts'
import { placeOf } from '../editor/gestures/pointer-place.ts'
import { wheeled } from '../editor/gestures/wheel.ts'
import { useSize } from '../editor/lanes/canvas.ts'
import LaneCanvas from '../editor/lanes/LaneCanvas.vue'
import OverviewStrip from '../editor/lanes/OverviewStrip.vue'
import { rulerPainter } from '../editor/lanes/paint-guides.ts'
import PlayHead from '../editor/lanes/PlayHead.vue'
import { traceOfSamples } from '../editor/lanes/trace.ts'
import WaveLane from '../editor/lanes/WaveLane.vue'
import { lengthOf, sampleAt, viewFrom } from '../editor/view.ts'
import { COPY_RATE, useCopying, type Comparison, type Side } from './copying.ts'
import { diphonePainter, markPainter, phonePainter, pitchPainter, SIDE_COLOURS } from './paint-copy.ts'

const { shown } = defineProps<{ shown: Comparison }>()

const [copying, player] = [useCopying(), usePlayer()]
const ruler = useSize(useTemplateRef('ruler'))
const lanes = computed(() => {
  const sight = { shown, axis: copying.axis, index: copying.index }
  return [
    { name: 'Recording', side: 'recording', paint: markPainter(sight), flex: '2 0 48px' },
    { name: 'Its copy', side: 'copy', paint: markPainter(sight, 'copy'), flex: '2 0 48px' },
    { name: 'Pitch', side: undefined, paint: pitchPainter(sight), flex: '3 0 72px' },
    { name: 'Phones', side: undefined, paint: phonePainter(sight), flex: '0 0 32px' },
    { name: 'Diphones', side: undefined, paint: diphonePainter(sight), flex: '0 0 26px' },
  ] as const
})
type Lane = (typeof lanes.value)[number]

const traceIn = (side: Side, view: Span) => (widthPx: number) => {
  const samples = shown[side].samples.subarray(Math.floor(view.startSample), Math.ceil(view.endSample) + 1)
  return traceOfSamples(samples, view, widthPx, shown.amplitude)
}

function click(event: MouseEvent, { side }: Lane): unknown {
  const startSample = sampleAt(copying.axis, placeOf(event).x)
  if (side) return copying.play({ ...copying.whole, startSample }, side)
  return copying.hear(
    Math.max(
      0,
      shown.diphones.findLastIndex((diphone) => diphone.startSample <= startSample),
    ),
  )
}

const open = ({ name, side }: Lane) => side ?? runCommand(name === 'Diphones' ? 'copy.cell' : 'copy.editor')

watch(ruler, ({ widthPx }) => widthPx > 0 && (copying.widthPx = widthPx))
watch(
  () => player.playheadSample,
  (sample) => {
    const { view, sampleCount } = copying
    if (sample !== null && (sample < view.startSample || sample > view.endSample))
      copying.view = viewFrom(sample, lengthOf(view), sampleCount)
  },
)
</script>

<template>
  <div
    class="stack column"
    role="application"
    tabindex="0"
    :aria-label="t('The recording and its copy')"
    :aria-busy="copying.isWaiting"
  >
    <div class="lane ruler">
      <div class="gutter" />
      <div ref="ruler" class="track"><LaneCanvas :paint="rulerPainter(copying.axis, COPY_RATE)" /></div>
    </div>
    <div v-for="lane in lanes" :key="lane.name" class="lane" :style="{ flex: lane.flex }">
      <div class="gutter" :class="{ active: lane.side === copying.side }">{{ t(lane.name) }}</div>
      <div
        class="track compared"
        :data-lane="lane.name"
        @click="click($event, lane)"
        @dblclick="open(lane)"
        @wheel.prevent="copying.view = wheeled($event, copying.axis, copying.sampleCount)"
      >
        <WaveLane
          v-if="lane.side"
          :trace="traceIn(lane.side, copying.view)"
          :colour="SIDE_COLOURS[lane.side]"
        />
        <LaneCanvas :paint="lane.paint" />
      </div>
    </div>
    <div class="lane whole">
      <div class="gutter">{{ t('Overview') }}</div>
      <div class="track">
        <OverviewStrip
          v-model="copying.view"
          :trace="traceIn('recording', copying.whole)"
          :sample-count="copying.sampleCount"
        />
      </div>
    </div>
    <PlayHead :axis="copying.axis" />
  </div>
</template>

<style scoped src="../editor/lanes/lane-stack.css"></style>
<style scoped>
.compared {
  cursor: pointer;
}
[aria-busy='true'] .compared {
  opacity: 0.45;
  transition: opacity 0.2s 0.2s;
}
.gutter.active {
  box-shadow: inset 3px 0 var(--accent);
  font-weight: 650;
}
</style>
