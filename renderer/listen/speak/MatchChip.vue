<script setup lang="ts">
import type { Match } from '../../../common/selection.ts'
import { t } from '../../app/i18n.ts'
import { FITS } from '../../coverage/matches.ts'
import MatchDots from './MatchDots.vue'

defineProps<{ match: Match }>()
</script>

<template>
  <span
    class="chip"
    :title="t(FITS[match].meaning)"
    :style="{ '--tint': match === 'exact' ? 'transparent' : `var(--${FITS[match].colour})` }"
  >
    <MatchDots :match="match" aria-hidden="true" /> {{ t(FITS[match].title) }} <slot />
  </span>
</template>

<style scoped>
.chip {
  flex: none;
  padding: 1px 7px;
  border: 1px solid var(--line);
  border-radius: 4px;
  background: color-mix(in srgb, var(--tint) 14%, transparent);
  font-size: 12px;
  white-space: nowrap;
}
</style>
