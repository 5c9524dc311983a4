<script setup lang="ts">
import { t, type Message } from '../app/i18n.ts'

const choice = defineModel<string>({ required: true })
defineProps<{ names: Record<string, Message>; label: string }>()
</script>

<template>
  <select v-model="choice" :aria-label="label">
    <option v-for="(name, value) in names" :key="value" :value="value">{{ t(name) }}</option>
  </select>
</template>
