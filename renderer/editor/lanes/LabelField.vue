<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import { spanOf } from '../../../common/annotation.ts'
import { clamp } from '../../../common/numbers.ts'
import { useEditor } from '../editor.ts'
import { xOf } from '../view.ts'

const LEAST_WIDTH_PX = 90

const { tier, index } = defineProps<{ tier: number; index: number }>()
const emit = defineEmits<{ closed: [] }>()

const editor = useEditor()
const field = useTemplateRef('field')

const box = computed(() => {
  const { scene, axis } = editor
  const { startSample, endSample } = spanOf(scene!.tiers[tier]!, index, scene!.sampleCount)
  const [left, right] = [Math.max(0, xOf(axis, startSample)), Math.min(axis.widthPx, xOf(axis, endSample))]
  const width = Math.max(right - left, LEAST_WIDTH_PX)
  return { left: `${clamp((left + right - width) / 2, 0, axis.widthPx - width)}px`, width: `${width}px` }
})

// Not v-model, which would leave out a Hangul syllable that is still being composed.
function onInput(): void {
  if (editor.relabelling) editor.relabelling.text = field.value!.value
}

function onKey(event: KeyboardEvent): void {
  if (event.isComposing || event.ctrlKey || event.metaKey || !['Enter', 'Tab', 'Escape'].includes(event.key))
    return
  event.preventDefault()
  editor.finishRelabel(event.key !== 'Escape')
}

onBeforeUnmount(() => document.activeElement === field.value && emit('closed'))
onMounted(() => {
  field.value!.value = editor.relabelling!.text
  field.value!.focus({ preventScroll: true })
  field.value!.select()
})
</script>

<template>
  <input
    ref="field"
    @input="onInput"
    aria-label="Label"
    spellcheck="false"
    :style="box"
    @keydown="onKey"
    @blur="editor.finishRelabel(true)"
    @pointerdown.stop
    @dblclick.stop
    @contextmenu.stop
  />
</template>

<style scoped>
input[aria-label] {
  position: absolute;
  top: 2px;
  height: calc(100% - 4px);
  font-size: 15px;
  text-align: center;
  user-select: text;
}
</style>
