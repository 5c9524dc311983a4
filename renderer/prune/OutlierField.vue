<script setup lang="ts">
import { t } from '../app/i18n.ts'
import { useChoices } from './choices.ts'

const choices = useChoices()
</script>

<template>
  <label class="row" :title="t('Units of odd length, pitch, energy or spectrum go first.')">
    <input v-model="choices.dropsOutliers" type="checkbox" />{{ t('Drop outliers') }}
  </label>
</template>

<style scoped>
label {
  white-space: nowrap;
}
input {
  margin: 0;
}
</style>
