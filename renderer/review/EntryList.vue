<script setup lang="ts">
import { ListChecks } from 'lucide-vue-next'
import { computed, useTemplateRef, watch } from 'vue'
import type { QueueSummary } from '../../common/api/review.ts'
import { t } from '../app/i18n.ts'
import { useSize } from '../editor/lanes/canvas.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import VirtualList from '../widgets/VirtualList.vue'
import EntryRow from './EntryRow.vue'
import { useQueue } from './queue.ts'
import { showEntry } from './stepping.ts'

const ROW_PX = 44

const { summary } = defineProps<{ summary: QueueSummary }>()

const queue = useQueue()
/** The last row, null, is the button that lists more. */
const items = computed(() => (queue.hasMore ? [...queue.rows, null] : queue.rows))
const isAllReviewed = computed(
  () => summary.counts.open === 0 && summary.lapsed === 0 && queue.filter === 'open',
)
const whatIsLeft = computed(() =>
  summary.leftOut > 0
    ? t('The queue had no room for {count} less suspect boundaries. Check again to get the next of them.', {
        count: summary.leftOut,
      })
    : t('No boundary of the last check is left open.'),
)

watch(useSize(useTemplateRef('room')), ({ heightPx }) => (queue.heldRows = Math.ceil(heightPx / ROW_PX)))
</script>

<template>
  <div ref="room" class="fill column">
    <template v-if="items.length > 0">
      <p v-if="isAllReviewed" class="finished" role="status">
        <strong>{{ t('All reviewed') }}.</strong> {{ whatIsLeft }}
      </p>
      <VirtualList
        :key="queue.listCount"
        v-slot="{ item }"
        :items="items"
        :current-index="queue.position"
        :rows-ahead="3"
        :row-px="ROW_PX"
        :label="t('Entries')"
      >
        <EntryRow
          v-if="item"
          :entry="item.id === queue.currentId ? queue.current! : item"
          :aria-current="item.id === queue.currentId"
          @mousedown.prevent
          @click="showEntry(item)"
        />
        <button v-else class="list-row more" @mousedown.prevent @click="queue.refresh('more')">
          {{ t('List more') }}
        </button>
      </VirtualList>
    </template>
    <EmptyState v-else-if="isAllReviewed" :icon="ListChecks" :title="t('All reviewed')">
      {{ whatIsLeft }}
      <template v-if="summary.leftOut > 0" #actions>
        <CommandButton command="review.check" framed>{{ t('Check again') }}</CommandButton>
      </template>
    </EmptyState>
    <p v-else class="fill muted none">{{ t('Nothing is left in this list.') }}</p>
  </div>
</template>

<style scoped>
.finished {
  padding: 6px 10px;
  background: var(--good-soft);
  font-size: 12px;
}
.more {
  justify-content: center;
  color: var(--accent);
}
.none {
  padding: 10px;
}
</style>
