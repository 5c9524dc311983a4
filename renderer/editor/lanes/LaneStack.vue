<script setup lang="ts">
import { computed, onMounted, useTemplateRef, watch } from 'vue'
import { PHONE_TIER } from '../../../common/annotation.ts'
import { t } from '../../app/i18n.ts'
import { useEditor } from '../editor.ts'
import { rulerLane, SHOWN, tierLanes, type Lane } from '../layout.ts'
import type { Sight } from '../scene.ts'
import type { Sound } from '../sound/sound.ts'
import { useSize, type Painter } from './canvas.ts'
import LabelField from './LabelField.vue'
import LaneCanvas from './LaneCanvas.vue'
import LaneRow from './LaneRow.vue'
import OverviewStrip from './OverviewStrip.vue'
import { breakPainter } from './paint-breaks.ts'
import { diphonePainter } from './paint-diphones.ts'
import { rulerPainter } from './paint-guides.ts'
import { tierPainter } from './paint-tier.ts'
import PlayBars from './PlayBars.vue'
import PlayHead from './PlayHead.vue'
import SignalLanes from './SignalLanes.vue'
import { overviewOf } from './trace.ts'

const { sight, sound } = defineProps<{ sight: Sight; sound: Sound }>()
defineSlots<{ aboveSignals(): unknown; overPhones(): unknown }>()

const editor = useEditor()
const stack = useTemplateRef('stack')
const ruler = useSize(useTemplateRef('ruler'))
const sampleRate = computed(() => sight.scene.sampleRate)
const paintRuler = computed(() => rulerPainter(editor.axis, sampleRate.value))
const overview = (widthPx: number) => overviewOf(sound, widthPx)
const rulerSpec = computed(rulerLane)
const allTiers = computed(() => tierLanes(editor.annotation!.tiers))
/** A hidden tier shows while something on it is selected, as by a search. */
const tiers = computed(() =>
  allTiers.value.filter(
    ({ isShown, lane }) => isShown || ('tier' in editor.selection && editor.selection.tier === lane),
  ),
)

function painterOf(lane: Lane): Painter {
  if (typeof lane === 'number') return tierPainter(sight, lane)
  return lane === 'breaks' ? breakPainter(sight) : diphonePainter(sight)
}

const focus = () => stack.value?.focus({ preventScroll: true })
const focusUnlessTyping = () => document.activeElement?.closest('input, textarea, select') || focus()
watch(ruler, ({ widthPx }) => widthPx > 0 && (editor.widthPx = widthPx))
onMounted(focusUnlessTyping)
// Opening an utterance is a sign that the keys are meant for it.
watch(
  () => editor.isLoading,
  (isLoading) => isLoading && focusUnlessTyping(),
)
</script>

<template>
  <div
    ref="stack"
    class="stack fill column"
    role="application"
    :aria-label="t('Editor')"
    :aria-busy="!editor.isDrawn"
    tabindex="0"
    data-editor
    :data-utterance="editor.shownId"
    :data-start-sample="editor.view.startSample"
    :data-end-sample="editor.view.endSample"
    @pointerdown="focus"
  >
    <LaneRow :spec="rulerSpec" class="ruler">
      <div ref="ruler" class="cover"><LaneCanvas :paint="paintRuler" /></div>
    </LaneRow>
    <slot name="aboveSignals" />
    <SignalLanes :sight="sight" :sound="sound" />
    <LaneRow
      v-for="spec in tiers"
      :key="spec.lane"
      :spec="spec"
      is-resizable
      :style="{ flex: `0 0 ${spec.sizePx}px` }"
    >
      <LaneCanvas :paint="painterOf(spec.lane)" />
      <slot v-if="spec.lane === PHONE_TIER" name="overPhones" />
      <LabelField
        v-if="editor.relabelling?.tier === spec.lane"
        :key="editor.relabelling.index"
        :tier="editor.relabelling.tier"
        :index="editor.relabelling.index"
        @closed="focus"
      />
    </LaneRow>
    <div class="lane bars">
      <div class="gutter">{{ t('Play') }}</div>
      <div class="track"><PlayBars /></div>
    </div>
    <div v-if="SHOWN.overview.value" class="lane whole">
      <div class="gutter">{{ t('Overview') }}</div>
      <div class="track" data-lane="Overview">
        <OverviewStrip v-model="editor.view" :trace="overview" :sample-count="sound.sampleCount" />
      </div>
    </div>
    <PlayHead :axis="editor.axis" />
  </div>
</template>

<style scoped src="./lane-stack.css"></style>
