<script setup lang="ts">
import {
  Check,
  Ear,
  Maximize2,
  Pencil,
  Play,
  Repeat,
  Scan,
  SlidersHorizontal,
  Square,
  SquareSplitHorizontal,
  Trash2,
  Turtle,
  WandSparkles,
  ZoomIn,
  ZoomOut,
} from 'lucide-vue-next'
import { computed } from 'vue'
import { levelOf } from '../../common/joins.ts'
import { t } from '../app/i18n.ts'
import { usePlayer } from '../app/player.ts'
import { useStudio } from '../app/studio.ts'
import CommandButton from '../widgets/CommandButton.vue'
import LevelPicker from '../widgets/LevelPicker.vue'
import { canGrade, setBreakLevel } from './actions/labelling.ts'
import { useEditor } from './editor.ts'
import { joinOfSelection } from './stepping.ts'

const [editor, player, studio] = [useEditor(), usePlayer(), useStudio()]

const join = computed(() => {
  const { scene, selection, span } = editor
  return scene && canGrade() ? joinOfSelection(scene, selection, span) : undefined
})
const level = computed(() => join.value && levelOf(join.value, editor.scene!.thresholdsMs))
const isByHand = computed(() => join.value?.handLevel !== undefined)
</script>

<template>
  <div class="bar tools" role="toolbar" :aria-label="t('Editing')">
    <CommandButton command="play.selection" :icon="player.isPlaying ? Square : Play" />
    <CommandButton command="play.loop" :icon="Repeat" />
    <CommandButton command="play.slow" :icon="Turtle" />
    <CommandButton command="play.afterMove" :icon="Ear" />
    <span class="divider" />
    <CommandButton command="view.in" :icon="ZoomIn" />
    <CommandButton command="view.out" :icon="ZoomOut" />
    <CommandButton command="view.selection" :icon="Scan" />
    <CommandButton command="view.all" :icon="Maximize2" />
    <span class="divider" />
    <CommandButton command="edit.insert" :icon="SquareSplitHorizontal" />
    <CommandButton command="edit.delete" :icon="Trash2" />
    <CommandButton command="edit.relabel" :icon="Pencil" />
    <CommandButton command="edit.confirm" :icon="Check" />
    <CommandButton v-if="studio.workspace === 'Label'" command="align.word" :icon="WandSparkles" />
    <template v-if="level !== undefined">
      <span class="divider" />
      <span class="muted caption optional">{{ t('Break') }}</span>
      <LevelPicker :level="level" :is-by-hand="isByHand" @set="setBreakLevel" />
    </template>
    <span class="fill" />
    <CommandButton command="show.pitch" class="optional">{{ t('Pitch') }}</CommandButton>
    <CommandButton command="show.intensity" class="optional">{{ t('Intensity') }}</CommandButton>
    <CommandButton command="show.formants" class="optional">{{ t('Formants') }}</CommandButton>
    <CommandButton command="show.narrowBand" class="optional">{{ t('Narrow') }}</CommandButton>
    <CommandButton command="view.panel" :icon="SlidersHorizontal" />
  </div>
</template>

<style scoped>
.tools {
  container-type: inline-size;
  gap: 2px;
  height: 36px;
  padding: 0 6px;
}
.divider {
  margin: 0 6px;
}
.caption {
  margin-right: 6px;
  white-space: nowrap;
}
@container (width < 900px) {
  .optional {
    display: none;
  }
}
</style>
