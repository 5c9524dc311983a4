<script setup lang="ts">
import { AudioLines, RefreshCw, ScanSearch, Volume2, X } from 'lucide-vue-next'
import { computed, watch } from 'vue'
import type { QueueFilter } from '../../common/api/review.ts'
import { runCommand } from '../app/command-queue.ts'
import { formatCount, formatMoment } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { useCorpus } from '../corpus/corpus.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import { listOnly } from './checking.ts'
import { FILTER_NAMES } from './describe.ts'
import EntryList from './EntryList.vue'
import ErrorRate from './ErrorRate.vue'
import FaultList from './FaultList.vue'
import { useQueue } from './queue.ts'
import QueueNotes from './QueueNotes.vue'
import ReviewKeys from './ReviewKeys.vue'
import { followUndo } from './stepping.ts'

const [corpus, queue] = [useCorpus(), useQueue()]
const filters = computed(() =>
  (Object.keys(FILTER_NAMES) as QueueFilter[]).filter(
    (filter) => filter === 'open' || filter === queue.filter || queue.summary!.counts[filter] > 0,
  ),
)
/** The arrows change a list's choice at each press, so only a choice by the mouse moves the focus on. */
let isByMouse = false

const choose = ({ target }: Event) => listOnly((target as HTMLSelectElement).value as QueueFilter, isByMouse)
const noteDevice = ({ type }: Event) => (isByMouse = type === 'pointerdown')
watch(() => queue.reopened, followUndo)
</script>

<template>
  <aside class="side column" :aria-label="t('Review queue')">
    <div class="bar tools">
      <h2 class="fill clip">{{ t('Review queue') }}</h2>
      <template v-if="queue.summary">
        <CommandButton command="review.plays" :icon="Volume2" />
        <CommandButton
          command="review.check"
          :icon="RefreshCw"
          :detail="t('(last checked {moment})', { moment: formatMoment(queue.summary.checkedAt) })"
        >
          {{ t('Check again') }}
        </CommandButton>
      </template>
      <button class="tool" :title="t('Close')" :aria-label="t('Close')" @click="runCommand('review.queue')">
        <X :size="15" />
      </button>
    </div>
    <p v-if="queue.problem" class="warning note" role="alert">{{ queue.problem }}</p>
    <template v-if="queue.summary">
      <QueueNotes :summary="queue.summary" />
      <div class="row choices">
        <select
          class="fill"
          :value="queue.filter"
          :aria-label="t('Entries to list')"
          @pointerdown="noteDevice"
          @keydown="noteDevice"
          @change="choose"
        >
          <option v-for="filter in filters" :key="filter" :value="filter">
            {{ t(FILTER_NAMES[filter]) }} ({{ formatCount(queue.summary.counts[filter]) }})
          </option>
        </select>
        <button
          class="tool"
          :class="{ found: queue.summary.faults > 0 }"
          :aria-pressed="queue.showsFaults"
          :title="t('Faults of the recordings')"
          @mousedown.prevent
          @click="queue.showsFaults = !queue.showsFaults"
        >
          {{ t('{count} fault | {count} faults', { count: queue.summary.faults }) }}
        </button>
      </div>
      <FaultList v-if="queue.showsFaults" :check-id="queue.summary.id" />
      <template v-else>
        <EntryList :summary="queue.summary" />
        <ReviewKeys v-if="queue.rows.length > 0" />
        <ErrorRate :summary="queue.summary" />
      </template>
    </template>
    <EmptyState
      v-else-if="corpus.totals.phones === 0"
      :icon="AudioLines"
      :title="t('No boundaries to check yet')"
    >
      {{ t('Align the corpus, or import its phone labels, first.') }}
    </EmptyState>
    <EmptyState v-else-if="queue.summary === null" :icon="ScanSearch" :title="t('Go straight to the errors')">
      {{
        t(
          'Madi ranks the boundaries by how likely they are to be wrong, and says why. It also finds clipping and dead channels.',
        )
      }}
      <template #actions
        ><CommandButton command="review.check" framed class="primary">{{
          t('Check the corpus')
        }}</CommandButton></template
      >
    </EmptyState>
  </aside>
</template>

<style scoped>
aside {
  width: clamp(288px, 24vw, 380px);
}
.tools {
  gap: 0;
  padding: 0 4px 0 10px;
}
.note {
  margin: 6px 8px 0;
}
.choices {
  gap: 4px;
  padding: 6px 4px 6px 8px;
  border-bottom: 1px solid var(--line);
}
.found {
  color: var(--bad);
  font-weight: 600;
}
</style>
