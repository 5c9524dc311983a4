<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import { describeLx, describeSelection, describeSound } from './describe.ts'
import { useEditor } from './editor.ts'
import { pointer } from './gestures/pointer-place.ts'
import type { Scene } from './scene.ts'
import type { Sound } from './sound/sound.ts'
import { sampleAt } from './view.ts'

const { scene, sound } = defineProps<{ scene: Scene; sound: Sound }>()

const editor = useEditor()
const selected = computed(() => describeSelection(scene, editor.selection, editor.span))
const readings = computed(() => describeSound(sound, editor.span))
const pointed = computed(() => {
  if (!pointer.value) return ''
  const { x, hz } = pointer.value
  const seconds = `${(sampleAt(editor.axis, x) / sound.sampleRate).toFixed(3)} s`
  return hz === undefined ? seconds : `${Math.round(hz)} Hz  ·  ${seconds}`
})
</script>

<template>
  <div class="readout row">
    <p class="row clip" role="status" :aria-label="t('Selection')">
      <strong class="clip">{{ selected.subject }}</strong>
      <span class="muted">{{ selected.facts }}</span>
    </p>
    <p class="row" role="group" :aria-label="t('Measurements')">
      <span
        v-for="{ text, colour } in readings"
        :key="colour"
        class="reading"
        :style="{ '--colour': `var(--${colour})` }"
        >{{ text }}</span
      >
    </p>
    <span
      v-if="sound.problem && !sound.samples.blocks.problem"
      class="fill clip end problem"
      :title="fromServer(sound.problem)"
      >{{ fromServer(sound.problem) }}</span
    >
    <span v-else class="fill clip end muted">{{ pointed || describeLx(sound, editor.view) }}</span>
  </div>
</template>

<style scoped>
.readout {
  contain: strict;
  flex: none;
  height: 27px;
  padding: 0 12px;
  background: var(--panel);
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
.row {
  gap: 12px;
}
span {
  white-space: pre;
}
.reading {
  padding-left: 6px;
  border-left: 3px solid var(--colour);
  line-height: 13px;
}
.end {
  text-align: right;
}
.problem {
  color: var(--bad);
}
</style>
