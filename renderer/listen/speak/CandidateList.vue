<script setup lang="ts">
import { Ban, Check, Mic, Pin, Undo2 } from 'lucide-vue-next'
import { computed, watch } from 'vue'
import { formatShare } from '../../app/format.ts'
import { t } from '../../app/i18n.ts'
import { legible } from '../../app/jamo.ts'
import VirtualList from '../../widgets/VirtualList.vue'
import { useCandidates } from './candidates.ts'
import MatchDots from './MatchDots.vue'
import { formatCost } from './names.ts'
import { useRebuilding } from './rebuilding.ts'
import { hearRecorded } from './recorded-unit.ts'
import { useSpeaking } from './speaking.ts'

const [candidates, speaking, rebuilding] = [useCandidates(), useSpeaking(), useRebuilding()]
const rows = computed(() => candidates.shown?.candidates ?? [])
const count = computed(() => {
  const total = candidates.shown?.total
  return total && total > rows.value.length ? formatShare(rows.value.length, total) : total
})
watch(() => [speaking.spoken, speaking.index], candidates.load, { immediate: true })
</script>

<template>
  <section class="list column" :aria-label="t('Candidates')">
    <div class="list-row heading">
      <span class="fill clip">{{ t('Candidates') }} {{ count }}</span>
      <span class="cell number">ms</span>
      <span class="cell number">Hz</span>
      <span class="cost number" :title="t('Join before')">{{ t('Join in') }}</span>
      <span class="cost number" :title="t('Join after')">{{ t('Join out') }}</span>
      <span class="tool" />
    </div>
    <VirtualList
      v-slot="{ item }"
      :items="rows"
      :current-index="rows.indexOf(candidates.chosen!)"
      :label="t('Candidates')"
    >
      <div class="list-row" :class="{ banned: item.isBanned }" :aria-current="item === candidates.chosen">
        <button
          class="tool"
          :aria-label="t('Hear the unit in its recording')"
          :title="t('Hear the unit in its recording')"
          @mousedown.prevent
          @click="hearRecorded(item)"
        >
          <Mic :size="13" />
        </button>
        <button
          class="fill try"
          :title="t('Try it in the sentence')"
          :disabled="item.isBanned"
          @mousedown.prevent
          @click="candidates.pin(item)"
        >
          <span class="mark">
            <component
              :is="speaking.unit?.isPinned ? Pin : Check"
              v-if="item === candidates.chosen"
              :size="13"
            />
          </span>
          <span class="clip stem">{{ item.stem }}</span>
          <span class="fill clip muted" translate="no"
            ><MatchDots :match="item.match" /> {{ legible(item.name) }}</span
          >
          <span class="cell number">{{ Math.round(1000 * (item.recordedEnd - item.recordedStart)) }}</span>
          <span class="cell number">{{ Math.round(item.pitchHz) || '–' }}</span>
          <span class="cost number">{{ formatCost(item.costBefore) }}</span>
          <span class="cost number">{{ formatCost(item.costAfter) }}</span>
        </button>
        <button
          class="tool ban"
          :aria-label="t(item.isBanned ? 'Take the ban back' : 'Ban the unit')"
          :title="t(item.isBanned ? 'Take the ban back' : 'Ban the unit')"
          @mousedown.prevent
          @click="rebuilding.ban(item, !item.isBanned)"
        >
          <component :is="item.isBanned ? Undo2 : Ban" :size="13" />
        </button>
      </div>
    </VirtualList>
  </section>
</template>

<style scoped>
.list {
  flex: 0 0 clamp(400px, 46%, 600px);
  min-width: 0;
  border-left: 1px solid var(--line);
}
.list-row,
.try {
  gap: 4px;
}
.list-row {
  padding: 0 2px 0 6px;
}
.list-row.heading {
  flex: none;
  padding-left: 12px;
  overflow: hidden;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
  scrollbar-gutter: stable;
  scrollbar-width: thin;
}
.try {
  height: 100%;
  text-align: left;
}
.mark {
  display: flex;
  flex: 0 0 16px;
  color: var(--accent);
}
.stem {
  margin-right: 6px;
  font-variant-numeric: tabular-nums;
}
.cell {
  flex: 0 0 34px;
}
.cost {
  flex: 0 0 50px;
}
.ban {
  color: var(--muted);
}
.banned .try {
  opacity: 1;
  color: var(--muted);
  text-decoration: line-through var(--bad);
}
.banned .ban {
  color: var(--bad);
}
</style>
