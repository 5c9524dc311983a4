<script setup lang="ts">
import { Check, Minus, Pencil } from 'lucide-vue-next'
import { computed } from 'vue'
import { isError, isReviewed, type Outcome } from '../../common/review-outcome.ts'
import { describeOutcome } from './describe.ts'
import { toleranceMs } from './queue.ts'

const ICONS = { error: Pencil, right: Check, muted: Minus }

const { outcome } = defineProps<{ outcome: Outcome }>()
const look = computed(() =>
  isError(outcome, toleranceMs.value) ? 'error' : isReviewed(outcome) ? 'right' : 'muted',
)
</script>

<template>
  <span class="row mark" :class="look"
    ><component :is="ICONS[look]" :size="12" :stroke-width="2.5" />{{ describeOutcome(outcome) }}</span
  >
</template>

<style scoped>
.mark {
  flex: none;
  gap: 3px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.error {
  color: var(--hand);
}
.right {
  color: var(--good);
}
</style>
