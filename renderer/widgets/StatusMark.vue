<script setup lang="ts">
import { Circle, CircleCheck, CircleDashed, CircleDot } from 'lucide-vue-next'
import type { UtteranceRow } from '../../common/api/outputs.ts'
import { t } from '../app/i18n.ts'
import { STATUS_NAMES } from '../corpus/utterance-filter.ts'

const ICONS = { unlabelled: CircleDashed, automatic: Circle, edited: CircleDot, done: CircleCheck }

defineProps<{ status: UtteranceRow['status']; named?: boolean }>()
</script>

<template>
  <span class="mark" :class="status" :title="t(STATUS_NAMES[status])">
    <component :is="ICONS[status]" :size="13" />
    <template v-if="named">{{ t(STATUS_NAMES[status]) }}</template>
  </span>
</template>

<style scoped>
.mark {
  display: inline-flex;
  align-items: center;
  gap: 6px;
  color: var(--muted);
  white-space: nowrap;
}
.edited {
  color: var(--hand);
}
.done {
  color: var(--good);
}
.unlabelled {
  color: var(--bad);
}
</style>
