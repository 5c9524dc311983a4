<script setup lang="ts">
import { computed } from 'vue'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { usePhones } from './phones.ts'

const { label } = defineProps<{ label: string }>()

const phones = usePhones()
const tally = computed(() => phones.tallies.get(label))
const figures = computed(
  () => `${formatCount(tally.value!.count)} · ${Math.round(tally.value!.typicalMs)} ms`,
)
</script>

<template>
  <button
    v-if="tally"
    class="tally muted"
    :title="t('Its count and typical duration. Click to see an instance.')"
    :aria-label="`${figures} (${t('Show an instance of {label}', { label: legible(label) })})`"
    @click="phones.showInstance(label)"
  >
    {{ figures }}
  </button>
  <span v-else class="tally muted">{{ t('unused') }}</span>
</template>

<style scoped>
.tally {
  display: inline-flex;
  align-items: center;
  height: 24px;
  padding: 0 8px;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
button:hover {
  color: var(--accent);
  text-decoration: underline;
}
</style>
