<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import { PHONE_TIER, spanOf } from '../../../common/annotation.ts'
import { clamp } from '../../../common/numbers.ts'
import { legible, typedJamo } from '../../app/jamo.ts'
import { useEditor } from '../editor.ts'
import { xOf } from '../view.ts'

const LEAST_WIDTH_PX = 90

const { tier, index } = defineProps<{ tier: number; index: number }>()
const emit = defineEmits<{ closed: [] }>()

const editor = useEditor()
const field = useTemplateRef('field')
const text = ref(legible(editor.scene!.tiers[tier]!.items[index]!.label))
const untouched = text.value

const box = computed(() => {
  const { scene, axis } = editor
  const { startSample, endSample } = spanOf(scene!.tiers[tier]!, index, scene!.sampleCount)
  const [left, right] = [Math.max(0, xOf(axis, startSample)), Math.min(axis.widthPx, xOf(axis, endSample))]
  const width = Math.max(right - left, LEAST_WIDTH_PX)
  return { left: `${clamp((left + right - width) / 2, 0, axis.widthPx - width)}px`, width: `${width}px` }
})

function close(isKept: boolean): void {
  if (!editor.relabelling) return
  editor.relabelling = null
  // Read from the field, which has a Hangul syllable that is still being composed.
  const typed = field.value!.value
  const label = tier === PHONE_TIER && editor.scene!.phoneSet.name === 'jamo' ? typedJamo(typed) : typed
  if (isKept && typed !== untouched.replaceAll('\n', '')) editor.edit({ type: 'relabel', tier, index, label })
}

function onKey(event: KeyboardEvent): void {
  if (event.isComposing || !['Enter', 'Tab', 'Escape'].includes(event.key)) return
  event.preventDefault()
  close(event.key !== 'Escape')
  emit('closed')
}

onMounted(() => {
  field.value!.focus({ preventScroll: true })
  field.value!.select()
})
</script>

<template>
  <input
    ref="field"
    v-model="text"
    aria-label="Label"
    spellcheck="false"
    :style="box"
    @keydown="onKey"
    @blur="close(true)"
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
