<script setup lang="ts">
import { t } from '../app/i18n.ts'
import { presetChoice } from '../settings/choices.ts'
import { PRESET_NAMES } from './keymap.ts'
</script>

<template>
  <select v-model="presetChoice" :aria-label="t('Key preset')" :title="t('Key preset')">
    <option v-for="(name, preset) in PRESET_NAMES" :key="preset" :value="preset">{{ name }}</option>
  </select>
</template>
