<script setup lang="ts">
import { computed, onMounted, useTemplateRef, watch } from 'vue'
import { PHONE_TIER, WORD_TIER } from '../../../common/annotation.ts'
import { useEditor } from '../editor.ts'
import type { Sight } from '../scene.ts'
import { useSize } from './canvas.ts'
import LabelField from './LabelField.vue'
import LaneCanvas from './LaneCanvas.vue'
import LaneRow from './LaneRow.vue'
import OverviewStrip from './OverviewStrip.vue'
import { rulerPainter } from './paint-guides.ts'
import { breakPainter, diphonePainter, tierPainter } from './paint-tiers.ts'
import PlayHead from './PlayHead.vue'
import SignalLanes from './SignalLanes.vue'

const OWN_NAMES = ['Phones', 'Words']

const { sight } = defineProps<{ sight: Sight }>()

const editor = useEditor()
const stack = useTemplateRef('stack')
const ruler = useSize(useTemplateRef('ruler'))
const activeLane = computed(() =>
  ['join', 'mark'].includes(editor.selection.kind) ? editor.selection.kind : editor.activeTier,
)

const focus = () => stack.value?.focus({ preventScroll: true })
watch(ruler, ({ widthPx }) => widthPx > 0 && (editor.widthPx = widthPx))
onMounted(focus)
// Opening an utterance is a sign that the keys are meant for it, unless the user is typing a filter.
watch(
  () => editor.isLoading,
  () => document.activeElement?.tagName !== 'INPUT' && focus(),
)
</script>

<template>
  <div
    ref="stack"
    class="stack fill column"
    role="application"
    aria-label="Editor"
    tabindex="0"
    data-editor
    :data-start-sample="editor.view.startSample"
    :data-end-sample="editor.view.endSample"
  >
    <LaneRow name="Seconds" lane="signal" class="ruler">
      <div ref="ruler" class="cover">
        <LaneCanvas :paint="rulerPainter(sight.axis, sight.scene.sampleRate)" />
      </div>
    </LaneRow>
    <SignalLanes :sight="sight" />
    <template v-for="({ name }, tier) in sight.scene.tiers" :key="tier">
      <LaneRow
        :name="OWN_NAMES[tier] ?? name"
        :lane="tier"
        :is-active="activeLane === tier"
        class="tier"
        :class="{ phones: tier === PHONE_TIER, other: tier > WORD_TIER }"
      >
        <LaneCanvas :paint="tierPainter(sight, tier)" />
        <LabelField
          v-if="editor.relabelling?.tier === tier"
          :key="editor.relabelling.index"
          :tier="tier"
          :index="editor.relabelling.index"
          @closed="focus"
        />
      </LaneRow>
      <template v-if="tier === WORD_TIER">
        <LaneRow name="Breaks" lane="breaks" :is-active="activeLane === 'join'" class="tier">
          <LaneCanvas :paint="breakPainter(sight)" />
        </LaneRow>
        <LaneRow name="Diphones" lane="diphones" :is-active="activeLane === 'mark'" class="tier">
          <LaneCanvas :paint="diphonePainter(sight)" />
        </LaneRow>
      </template>
    </template>
    <LaneRow v-if="editor.channels" name="Overview" class="tier whole">
      <OverviewStrip :speech="editor.channels.speech" :sample-rate="sight.scene.sampleRate" />
    </LaneRow>
    <PlayHead />
  </div>
</template>

<style scoped>
.stack {
  --gutter: 76px;
  position: relative;
  isolation: isolate;
  overflow: hidden auto;
  outline: none;
  user-select: none;
}
.cover {
  position: absolute;
  inset: 0;
}
.ruler {
  flex: 0 0 22px;
  background: var(--panel);
}
.tier {
  flex: 0 0 32px;
}
.phones {
  flex-basis: 42px;
}
.other {
  flex-basis: 24px;
}
.whole {
  flex-basis: 38px;
  background: var(--panel);
}
</style>
