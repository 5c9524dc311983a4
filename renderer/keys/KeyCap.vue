<script setup lang="ts">
import { t } from '../app/i18n.ts'
import { isOutOfReach } from './bindings.ts'
import { showChord } from './chords.ts'

defineProps<{ chord: string }>()
</script>

<template>
  <kbd
    v-if="isOutOfReach(chord)"
    class="muted"
    :title="t('A browser keeps this key for itself. It works in the desktop app.')"
    >{{ showChord(chord) }} †</kbd
  >
  <kbd v-else>{{ showChord(chord) }}</kbd>
</template>

<style scoped>
.muted {
  border-color: var(--line-strong);
  border-style: dashed;
  background: none;
}
</style>
