<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../app/i18n.ts'
import { isOutOfReach, keymap } from './bindings.ts'

const hasKeptKeys = computed(() => Object.values(keymap.value).flat().some(isOutOfReach))
</script>

<template>
  <footer class="bar foot">
    <span class="fill muted">
      <template v-if="hasKeptKeys"
        >† {{ t('A browser keeps this key for itself. It works in the desktop app.') }}</template
      >
    </span>
    <slot />
  </footer>
</template>
