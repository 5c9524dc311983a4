<script setup lang="ts">
import {
  Maximize2,
  Pencil,
  Play,
  Scan,
  Square,
  SquareSplitHorizontal,
  Trash2,
  ZoomIn,
  ZoomOut,
} from 'lucide-vue-next'
import { computed, onBeforeUnmount, onMounted } from 'vue'
import { levelOf } from '../../common/joins.ts'
import { usePlayer } from '../app/player.ts'
import CommandButton from '../widgets/CommandButton.vue'
import LevelPicker from '../widgets/LevelPicker.vue'
import { setBreakLevel } from './actions.ts'
import { describeSelection } from './describe.ts'
import { useEditor } from './editor.ts'
import LaneStack from './lanes/LaneStack.vue'
import { joinOfSelection } from './stepping.ts'

const [editor, player] = [useEditor(), usePlayer()]

const readout = computed(() => editor.scene && describeSelection(editor.scene, editor.selection, editor.span))
const join = computed(() => {
  const { scene, selection, span } = editor
  return scene && (selection.kind === 'join' || selection.kind === 'boundary')
    ? joinOfSelection(scene, selection, span)
    : undefined
})

onMounted(() => (editor.isShown = true))
onBeforeUnmount(() => {
  editor.finishRelabel(true)
  editor.isShown = false
  player.stop()
})
</script>

<template>
  <div class="fill column">
    <div class="bar tools" role="toolbar" aria-label="Editing">
      <CommandButton command="play.selection" :icon="player.isPlaying ? Square : Play"
        >Selection</CommandButton
      >
      <CommandButton command="play.view" :icon="Play">View</CommandButton>
      <span class="divider" />
      <CommandButton command="view.in" :icon="ZoomIn" />
      <CommandButton command="view.out" :icon="ZoomOut" />
      <CommandButton command="view.selection" :icon="Scan" />
      <CommandButton command="view.all" :icon="Maximize2" />
      <span class="divider" />
      <CommandButton command="edit.insert" :icon="SquareSplitHorizontal">Insert</CommandButton>
      <CommandButton command="edit.delete" :icon="Trash2">Delete</CommandButton>
      <CommandButton command="edit.relabel" :icon="Pencil">Relabel</CommandButton>
      <template v-if="join && editor.scene">
        <span class="divider" />
        <span class="muted caption">Break</span>
        <LevelPicker
          :level="levelOf(join, editor.scene.thresholdsMs)"
          :is-by-hand="join.handLevel !== undefined"
          @set="setBreakLevel"
        />
      </template>
    </div>
    <LaneStack v-if="editor.sight" :sight="editor.sight" />
    <p v-if="readout" class="readout row" role="status" aria-label="Selection">
      <strong class="clip">{{ readout.subject }}</strong>
      <span class="muted facts">{{ readout.facts }}</span>
    </p>
  </div>
</template>

<style scoped>
.tools {
  gap: 2px;
  height: 36px;
  padding: 0 6px;
}
.divider {
  margin: 0 6px;
}
.caption {
  margin-right: 6px;
}
.readout {
  flex: none;
  gap: 12px;
  height: 27px;
  padding: 0 12px;
  background: var(--panel);
  font-size: 12px;
}
.facts {
  font-variant-numeric: tabular-nums;
  white-space: pre;
}
</style>
