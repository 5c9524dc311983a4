<script setup lang="ts">
import { onBeforeUnmount, onMounted } from 'vue'
import { usePlayer } from '../app/player.ts'
import { isViewPanelOpen } from './actions/viewing.ts'
import { useEditor } from './editor.ts'
import EditorToolbar from './EditorToolbar.vue'
import LaneStack from './lanes/LaneStack.vue'
import ReadOut from './ReadOut.vue'
import ViewPanel from './ViewPanel.vue'

defineSlots<{ aboveSignals?(): unknown; overPhones?(): unknown }>()

const [editor, player] = [useEditor(), usePlayer()]

onMounted(() => (editor.isShown = true))
onBeforeUnmount(() => {
  editor.finishRelabel(true)
  editor.isShown = isViewPanelOpen.value = false
  player.stop()
})
</script>

<template>
  <div class="fill column">
    <EditorToolbar />
    <template v-if="editor.sight && editor.sound">
      <LaneStack :sight="editor.sight" :sound="editor.sound">
        <template #aboveSignals><slot name="aboveSignals" /></template>
        <template #overPhones><slot name="overPhones" /></template>
      </LaneStack>
      <ReadOut :scene="editor.sight.scene" :sound="editor.sound" />
      <ViewPanel v-if="isViewPanelOpen" />
    </template>
  </div>
</template>
