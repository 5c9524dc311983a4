<script setup lang="ts">
import type { Match } from '../../../common/selection.ts'
import { t } from '../../app/i18n.ts'
import { FITS } from '../../coverage/matches.ts'
import { dotsOf } from './names.ts'

defineProps<{ match: Match }>()
</script>

<template>
  <b
    role="img"
    :aria-label="t(FITS[match].title)"
    :title="t(FITS[match].meaning)"
    :style="{ color: `var(--${FITS[match].colour})` }"
    >{{ '•'.repeat(dotsOf(match)) }}</b
  >
</template>
