<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { Span } from '../../../common/annotation.ts'
import { t } from '../../app/i18n.ts'
import { legible } from '../../app/jamo.ts'
import { usePlayer } from '../../app/player.ts'
import { FITS } from '../../coverage/matches.ts'
import { placeOf } from '../../editor/gestures/pointer-place.ts'
import { wheeled } from '../../editor/gestures/wheel.ts'
import { useSize } from '../../editor/lanes/canvas.ts'
import LaneCanvas from '../../editor/lanes/LaneCanvas.vue'
import OverviewStrip from '../../editor/lanes/OverviewStrip.vue'
import { rulerPainter } from '../../editor/lanes/paint-guides.ts'
import PlayHead from '../../editor/lanes/PlayHead.vue'
import { traceOfSamples } from '../../editor/lanes/trace.ts'
import WaveLane from '../../editor/lanes/WaveLane.vue'
import { lengthOf, sampleAt, viewFrom } from '../../editor/view.ts'
import { joinPainter, seamPainter, sourcePainter, unitPainter, wordPainter } from './paint-units.ts'
import { hearRecorded, openBoundary, recordingOf } from './recorded-unit.ts'
import { unitNear } from './rules.ts'
import { selection } from './settings.ts'
import { useSpeaking, type Spoken } from './speaking.ts'

const { spoken } = defineProps<{ spoken: Spoken }>()

const [speaking, player] = [useSpeaking(), usePlayer()]
const ruler = useSize(useTemplateRef('ruler'))
const tip = ref('')
const sight = computed(() => ({
  units: spoken.units,
  axis: speaking.axis,
  index: speaking.index,
  joinThreshold: selection.value.joinThreshold,
}))
const lanes = computed(() =>
  (
    [
      { name: 'Speech', paint: seamPainter(sight.value), flex: '1 0 56px' },
      { name: 'Join cost', paint: joinPainter(sight.value), flex: '0 0 60px' },
      { name: 'Units', paint: unitPainter(sight.value), flex: '0 0 38px' },
      { name: 'Words', paint: wordPainter(sight.value), flex: '0 0 26px' },
      { name: 'Taken from', paint: sourcePainter(sight.value), flex: '0 0 22px' },
    ] as const
  ).filter(({ name }) => name !== 'Words' || spoken.units.some(({ word }) => word)),
)
type Lane = (typeof lanes.value)[number]['name']

function traceIn(view: Span, widthPx: number) {
  const samples = spoken.samples.subarray(Math.floor(view.startSample), Math.ceil(view.endSample) + 1)
  return traceOfSamples(samples, view, widthPx, spoken.amplitude)
}
const trace = (widthPx: number) => traceIn(speaking.view, widthPx)
const overview = (widthPx: number) => traceIn(speaking.whole, widthPx)

/** A join belongs to the unit after it. */
function pointedAt(event: MouseEvent, lane?: Lane) {
  const sample = sampleAt(speaking.axis, placeOf(event).x)
  const near = unitNear(spoken.units, sample)
  const { startSample, endSample } = spoken.units[near]!
  const isLate = endSample - sample < sample - startSample
  const index = lane === 'Join cost' && isLate && spoken.units[near + 1]?.join ? near + 1 : near
  return { index, unit: spoken.units[index]!, isLate }
}

function hear(event: MouseEvent, lane: Lane): unknown {
  const { index, unit } = pointedAt(event, lane)
  speaking.index = index
  const isOfRecording = (lane === 'Units' || lane === 'Taken from') && recordingOf(unit)
  return isOfRecording ? hearRecorded(unit) : speaking.playAround()
}

function open(event: MouseEvent): Promise<void> {
  const { unit, isLate } = pointedAt(event)
  return openBoundary(unit, isLate ? 'endSample' : 'startSample')
}

function hover(event: MouseEvent, lane: Lane): void {
  const { name, match, stem, join } = pointedAt(event, lane).unit
  const cost = join && `${t('Join cost')} ${join.cost.toFixed(2)}`
  tip.value = [legible(name), t(FITS[match].title), stem, cost].filter(Boolean).join(' · ')
}

watch(ruler, ({ widthPx }) => widthPx > 0 && (speaking.widthPx = widthPx))
// The view turns a page when the sound runs out of it, and goes back when it starts again.
watch(
  () => player.playheadSample,
  (sample, before) => {
    const isShown = (at: number) => at >= speaking.view.startSample && at <= speaking.view.endSample
    if (sample === null || isShown(sample)) return
    const isTurning = before === null ? sample === 0 : isShown(before)
    if (isTurning) speaking.view = viewFrom(sample, lengthOf(speaking.view), speaking.sampleCount)
  },
)
</script>

<template>
  <div
    class="stack column"
    role="application"
    tabindex="0"
    :aria-label="t('Spoken units')"
    :aria-busy="speaking.isWaiting"
    :data-start-sample="speaking.view.startSample"
    :data-end-sample="speaking.view.endSample"
  >
    <div class="lane ruler">
      <div class="gutter" />
      <div ref="ruler" class="track">
        <LaneCanvas :paint="rulerPainter(speaking.axis, spoken.sampleRate)" />
      </div>
    </div>
    <div v-for="{ name, paint, flex } in lanes" :key="name" class="lane" :style="{ flex }">
      <div class="gutter">{{ t(name) }}</div>
      <div
        class="track heard"
        :data-lane="name"
        :title="tip"
        @click="hear($event, name)"
        @dblclick="open"
        @mousemove="hover($event, name)"
        @wheel.prevent="speaking.view = wheeled($event, speaking.axis, speaking.sampleCount)"
      >
        <WaveLane v-if="name === 'Speech'" :trace="trace" colour="speech" />
        <LaneCanvas :paint="paint" />
      </div>
    </div>
    <div class="lane whole">
      <div class="gutter">{{ t('Overview') }}</div>
      <div class="track">
        <OverviewStrip v-model="speaking.view" :trace="overview" :sample-count="speaking.sampleCount" />
      </div>
    </div>
    <PlayHead :axis="speaking.axis" />
  </div>
</template>

<style scoped src="../../editor/lanes/lane-stack.css"></style>
<style scoped>
/* Only a wait that is long enough to notice. */
[aria-busy='true'] .heard {
  opacity: 0.45;
  cursor: progress;
  transition: opacity 0.2s 0.3s;
}
.heard {
  cursor: pointer;
}
</style>
