<script setup lang="ts">
import type { Match } from '../../../common/selection.ts'
import { t } from '../../app/i18n.ts'
import { MATCH_LOOKS } from './names.ts'

defineProps<{ match: Match }>()
</script>

<template>
  <span
    class="chip"
    :title="t(MATCH_LOOKS[match].meaning)"
    :style="match !== 'exact' ? { background: `var(--${MATCH_LOOKS[match].colour}-soft)` } : {}"
  >
    <b
      v-if="match !== 'exact'"
      aria-hidden="true"
      :style="{ color: `var(--${MATCH_LOOKS[match].colour})` }"
      >{{ '•'.repeat(MATCH_LOOKS[match].dots) }}</b
    >
    {{ t(MATCH_LOOKS[match].title) }} <slot />
  </span>
</template>

<style scoped>
.chip {
  flex: none;
  padding: 1px 7px;
  border: 1px solid var(--line);
  border-radius: 4px;
  font-size: 12px;
  white-space: nowrap;
}
</style>
