<script setup lang="ts">
import { ScanSearch, X } from 'lucide-vue-next'
import { computed, ref, watch } from 'vue'
import type { AlignReport } from '../../common/api/align.ts'
import { formatCount, formatLength } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import CommandButton from '../widgets/CommandButton.vue'
import FaultList from './FaultList.vue'
import OffsetChart from './OffsetChart.vue'

const PARTS = {
  failed: 'Not aligned',
  doubtful: 'Doubtful',
  warnings: 'Warnings',
  offsets: 'Learnt offsets',
} as const
type Part = keyof typeof PARTS

const { report } = defineProps<{ report: AlignReport }>()
defineEmits<{ close: [] }>()

const part = ref<Part>('failed')
watch(
  () => report,
  () => (part.value = (Object.keys(PARTS) as Part[]).find((key) => report[key].length > 0) ?? 'failed'),
  { immediate: true },
)
const shares = computed(() =>
  [
    { count: report.aligned - report.doubtful.length, colour: 'accent' },
    { count: report.doubtful.length, colour: 'hand' },
    { count: report.failed.length, colour: 'bad' },
    { count: report.done, colour: 'good' },
  ].filter(({ count }) => count > 0),
)
</script>

<template>
  <aside class="side column" :aria-label="t('Alignment report')">
    <div class="bar">
      <h2 class="fill">{{ t('Alignment report') }}</h2>
      <CommandButton v-if="report.aligned > 0" command="review.queue" :icon="ScanSearch">{{
        t('Review queue')
      }}</CommandButton>
      <button class="tool" :aria-label="t('Close the report')" @click="$emit('close')">
        <X :size="15" />
      </button>
    </div>
    <div class="entry column summary">
      <strong>{{
        t('Aligned {aligned} of {count} utterance. | Aligned {aligned} of {count} utterances.', {
          aligned: formatCount(report.aligned),
          count: report.utterances,
        })
      }}</strong>
      <div class="shares" aria-hidden="true">
        <span
          v-for="{ count, colour } in shares"
          :key="colour"
          :style="{ flex: count, background: `var(--${colour})` }"
        />
      </div>
      <p class="muted">
        {{
          t(
            report.start === 'flat'
              ? 'Trained on {length} of speech, from scratch.'
              : 'Trained on {length} of speech, starting from its labels.',
            { length: formatLength(report.trainingSeconds) },
          )
        }}
        <template v-if="report.anchors > 0">
          {{
            t('{count} corrected boundary stayed fixed. | {count} corrected boundaries stayed fixed.', {
              count: report.anchors,
            })
          }}
        </template>
        {{
          report.done > 0
            ? t(
                '{count} done utterance was left as it is. | {count} done utterances were left as they are.',
                { count: report.done },
              )
            : ''
        }}
      </p>
    </div>
    <div class="bar">
      <button
        v-for="(title, key) in PARTS"
        :key="key"
        class="tool"
        :aria-pressed="part === key"
        @click="part = key"
      >
        {{ t(title) }}
        <span v-if="key !== 'offsets'" class="number muted">{{ formatCount(report[key].length) }}</span>
      </button>
    </div>
    <OffsetChart v-if="part === 'offsets'" :offsets="report.offsets" />
    <p v-else-if="report[part].length === 0" class="entry muted">{{ t('None.') }}</p>
    <ul v-else-if="part === 'warnings'" class="fill" tabindex="0" :aria-label="t('Warnings')">
      <li v-for="warning in report.warnings" :key="warning" class="entry">{{ fromServer(warning) }}</li>
    </ul>
    <FaultList v-else :key="part" :faults="report[part]" :title="t(PARTS[part])" />
  </aside>
</template>

<style scoped>
aside {
  width: clamp(370px, 37vw, 470px);
}
.bar {
  gap: 2px;
  height: 36px;
}
ul {
  overflow-y: auto;
}
.entry {
  padding: 8px 12px;
  border-bottom: 1px solid var(--line);
  overflow-wrap: anywhere;
}
.summary {
  gap: 6px;
}
strong {
  font-weight: 600;
}
.shares {
  display: flex;
  gap: 1px;
  height: 8px;
  overflow: hidden;
  border-radius: 4px;
}
.shares span {
  min-width: 3px;
}
</style>
