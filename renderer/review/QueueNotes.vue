<script setup lang="ts">
import { computed } from 'vue'
import type { QueueSummary } from '../../common/api/review.ts'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import CommandButton from '../widgets/CommandButton.vue'

/** One realigned word is worth a line, and no more. */
const STALE_SHARE = 0.02

const { summary } = defineProps<{ summary: QueueSummary }>()
const isStale = computed(() => summary.unchecked > 0 || summary.lapsed > STALE_SHARE * summary.counts.open)
</script>

<template>
  <div v-if="isStale || summary.lapsed > 0" class="note" :class="isStale ? 'warning' : 'muted'" role="status">
    <strong v-if="isStale">{{ t('The queue is out of date.') }}</strong>
    <p v-if="summary.lapsed > 0">
      {{ t('An alignment or an import has replaced {count} of its boundaries.', { count: summary.lapsed }) }}
    </p>
    <p v-if="summary.unchecked > 0">
      {{
        t('{count} utterance has been labelled since. | {count} utterances have been labelled since.', {
          count: summary.unchecked,
        })
      }}
    </p>
    <CommandButton v-if="isStale" command="review.check" framed>{{ t('Check again') }}</CommandButton>
  </div>
  <details v-if="summary.warnings.length > 0" class="warning note">
    <summary>
      {{ t('{count} note on the check | {count} notes on the check', { count: summary.warnings.length }) }}
    </summary>
    <p v-for="warning in summary.warnings" :key="warning">{{ fromServer(warning) }}</p>
  </details>
</template>

<style scoped>
.note {
  flex: none;
  max-height: 25%;
  margin: 6px 8px 0;
  overflow-y: auto;
  font-size: 12px;
}
.button {
  margin-top: 4px;
}
summary {
  cursor: pointer;
}
</style>
