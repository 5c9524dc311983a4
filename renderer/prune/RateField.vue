<script setup lang="ts">
import { clamp } from '../../common/numbers.ts'
import { t } from '../app/i18n.ts'
import { HIGHEST_PERCENT, useChoices } from './choices.ts'

const choices = useChoices()

function adopt(field: HTMLInputElement): void {
  if (field.value !== '') choices.percent = clamp(Math.round(field.valueAsNumber), 0, HIGHEST_PERCENT)
  field.value = String(choices.percent)
}
</script>

<template>
  <div class="row">
    <input
      v-model.number="choices.percent"
      class="fill"
      type="range"
      :max="HIGHEST_PERCENT"
      :aria-label="t('Units to remove')"
      :aria-valuetext="`${choices.percent}%`"
    />
    <input
      :value="choices.percent"
      type="number"
      step="any"
      :aria-label="t('Units to remove, in percent')"
      @change="adopt($event.target as HTMLInputElement)"
    />%
  </div>
</template>

<style scoped>
.row {
  gap: 6px;
}
input[type='range'] {
  margin: 0;
  padding: 0;
  border: 0;
}
input[type='number'] {
  width: 62px;
  padding-right: 2px;
}
</style>
