<script setup lang="ts">
import { computed } from 'vue'
import { usePlayer } from '../../app/player.ts'
import { useEditor } from '../editor.ts'
import { xOf } from '../view.ts'

const [editor, player] = [useEditor(), usePlayer()]
const x = computed(() => (player.playheadSample === null ? -1 : xOf(editor.axis, player.playheadSample)))
</script>

<template>
  <div v-if="x >= 0 && x < editor.widthPx" class="playhead" :style="{ translate: `${x}px` }" />
</template>

<style scoped>
.playhead {
  position: absolute;
  z-index: 7;
  top: 0;
  left: var(--gutter);
  width: 1px;
  height: 100%;
  background: var(--ink);
  pointer-events: none;
}
</style>
