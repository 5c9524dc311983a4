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

const { sight } = defineProps<{ sight: Sight; sound: Sound }>()
defineSlots<{ aboveSignals(): unknown; overPhones(): unknown }>()

const editor = useEditor()
const stack = useTemplateRef('stack')
const ruler = useSize(useTemplateRef('ruler'))
const sampleRate = computed(() => sight.scene.sampleRate)
const paintRuler = computed(() => rulerPainter(editor.axis, sampleRate.value))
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
      <div class="track" data-lane="Overview"><OverviewStrip :sound="sound" /></div>
    </div>
    <PlayHead />
  </div>
</template>

<style scoped>
.stack {
  --gutter: 88px;
  position: relative;
  isolation: isolate;
  overflow: hidden auto;
  outline: none;
  user-select: none;
}
/* The keys are the editor's while this line shows. */
.stack:focus-within > .ruler {
  box-shadow: inset 0 2px var(--accent);
}
.stack :deep(.lane) {
  display: flex;
  min-height: 0;
  border-bottom: 1px solid var(--line);
}
.stack :deep(.gutter) {
  position: relative;
  display: flex;
  flex: none;
  align-items: center;
  width: var(--gutter);
  padding-inline: 12px 4px;
  border-right: 1px solid var(--line);
  background: var(--panel);
  font-size: 12px;
}
.stack :deep(.gutter:not(.active)) {
  color: var(--muted);
}
.stack :deep(.track) {
  position: relative;
  flex: 1;
  min-width: 0;
  overflow: hidden;
  touch-action: none;
}
.cover {
  position: absolute;
  inset: 0;
}
.ruler,
.bars,
.whole {
  flex: 0 0 22px;
  background: var(--panel);
}
/* It has a time axis of its own, so lines that run down the stack pass behind it. */
.whole {
  z-index: 6;
  flex-basis: 34px;
}
</style>
