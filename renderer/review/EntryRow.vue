<script setup lang="ts">
import { ArrowDown, ArrowUp } from 'lucide-vue-next'
import { computed } from 'vue'
import type { QueueEntry } from '../../common/api/review.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { fromServer } from '../app/server-text.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { describeLearnt, joinName } from './describe.ts'
import { isOpen } from './listing.ts'
import OutcomeMark from './OutcomeMark.vue'

const { entry } = defineProps<{ entry: QueueEntry }>()

const stem = computed(() => useCorpus().rowOf(entry.utteranceId)?.stem)
const reasons = computed(() => entry.reasons.map(({ text }) => legible(fromServer(text))))
const score = computed(() => t('Score {score}', { score: entry.score.toFixed(2) }))
</script>

<template>
  <button class="list-row" :title="[stem, ...reasons, describeLearnt(entry)].filter(Boolean).join('\n')">
    <span class="row head">
      <strong class="clip join" translate="no">{{ joinName(entry) }}</strong>
      <span class="fill clip muted stem" translate="no"
        ><bdi>{{ stem }}</bdi></span
      >
      <template v-if="isOpen(entry)">
        <component
          :is="entry.learnt === 'up' ? ArrowUp : ArrowDown"
          v-if="entry.learnt"
          :size="12"
          class="muted"
          role="img"
          :aria-label="describeLearnt(entry)"
        />
        <span class="score" role="img" :aria-label="score" :title="score"
          ><span :style="{ width: `${100 * entry.score}%` }"
        /></span>
      </template>
      <OutcomeMark v-else :outcome="entry.outcome" />
    </span>
    <span class="clip muted">{{ reasons[0] }}</span>
  </button>
</template>

<style scoped>
.list-row {
  flex-direction: column;
  align-items: stretch;
  justify-content: center;
  gap: 0;
  padding: 0 4px 0 10px;
  border-bottom: 1px solid var(--line);
  font-size: 12px;
}
.list-row[aria-current='true'] {
  box-shadow: inset 3px 0 var(--accent);
}
.head {
  gap: 6px;
}
.join {
  min-width: 64px;
  max-width: 40%;
  font-size: 13px;
}
/* Names differ at their ends, so a long one loses its start. */
.stem {
  direction: rtl;
  font-variant-numeric: tabular-nums;
  text-align: left;
}
.score {
  display: flex;
  flex: none;
  width: 48px;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--line);
}
.score span {
  background: var(--suspect);
}
</style>
