<script setup lang="ts">
import { ref, watch } from 'vue'
import { UserError } from '../../common/errors.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'
import { t } from '../app/i18n.ts'
import { useBreaks } from './breaks.ts'

const { which } = defineProps<{ which: 0 | 1; name: string }>()

const breaks = useBreaks()
// Its own copy, so that an answer about the other threshold cannot wipe what is being typed.
const typedMs = ref(0)
watch(
  () => breaks.thresholdsMs[which],
  (ms) => (typedMs.value = ms),
  { immediate: true },
)

async function commit(): Promise<void> {
  const next = breaks.thresholdsMs.with(which, typedMs.value) as ThresholdsMs
  if (next[0] > 0 && next[0] < next[1]) return breaks.setThresholds(next)
  typedMs.value = breaks.thresholdsMs[which]
  throw new UserError(t('The thresholds must be above 0 ms, and level 3 must begin below level 4.'))
}
</script>

<template>
  <label class="row">
    {{ name }}
    <input v-model.number="typedMs" type="number" class="number" min="1" step="any" @change="commit" />
    <span class="muted">ms</span>
  </label>
</template>

<style scoped>
label {
  gap: 6px;
  margin: 0 10px 0 4px;
  white-space: nowrap;
}
input {
  width: 76px;
}
</style>
