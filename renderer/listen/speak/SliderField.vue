<script setup lang="ts">
import { ref, watch } from 'vue'
import { clamp } from '../../../common/numbers.ts'

const { value, least, most } = defineProps<{
  label: string
  value: number
  least: number
  /** Where the slider ends. More can be typed. */
  usualMost: number
  most: number
}>()
const emit = defineEmits<{ set: [value: number] }>()

/** Follows a drag, which counts only when it ends. An empty field gives a string. */
const draft = ref<number | string>(value)
watch(
  () => value,
  () => (draft.value = value),
)

function commit(): void {
  draft.value = typeof draft.value === 'number' ? clamp(draft.value, least, most) : value
  if (draft.value !== value) emit('set', draft.value)
}
</script>

<template>
  <div class="field">
    <label class="row">
      <span class="fill">{{ label }}</span>
      <input
        v-model.number="draft"
        class="number"
        type="number"
        :min="least"
        :max="most"
        step="0.1"
        @change="commit"
      />
    </label>
    <input
      v-model.number="draft"
      type="range"
      :aria-label="label"
      :min="least"
      :max="usualMost"
      step="0.1"
      @change="commit"
    />
  </div>
</template>

<style scoped>
.field input[type='number'] {
  width: 64px;
  height: 24px;
  padding: 0 2px;
}
.field input[type='range'] {
  display: block;
  width: 100%;
  height: 20px;
  margin: 0;
  padding: 0;
}
</style>
