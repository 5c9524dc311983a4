<script setup lang="ts">
import { computed } from 'vue'
import { machineSampleOfSelection } from '../actions/moving.ts'
import { useEditor } from '../editor.ts'
import { SHOWN } from '../layout.ts'
import { xOf } from '../view.ts'
import LaneCanvas from './LaneCanvas.vue'
import { guidePainter } from './paint-guides.ts'

const editor = useEditor()
const machineX = computed(() => {
  const sample = SHOWN.machine.value ? machineSampleOfSelection() : undefined
  return sample === undefined ? undefined : Math.round(xOf(editor.axis, sample) - 0.5)
})
</script>

<template>
  <div class="guides">
    <LaneCanvas :paint="guidePainter(editor.sight!, editor.span)" is-one-row />
    <div v-if="machineX !== undefined" class="machine" :style="{ left: `${machineX}px` }" />
  </div>
</template>

<style scoped>
.guides {
  position: absolute;
  z-index: 6;
  inset: 0 0 0 var(--gutter);
  overflow: hidden;
  pointer-events: none;
}
.machine {
  position: absolute;
  height: 100%;
  border-left: 1px dashed var(--machine);
}
</style>
