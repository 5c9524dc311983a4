<script setup lang="ts">
import { Flag, MessageSquareText, X } from 'lucide-vue-next'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import StatusMark from '../widgets/StatusMark.vue'
import { useCorpus } from './corpus.ts'
import { STATUSES } from './utterance-filter.ts'

const REMARKS = [
  { remark: 'flagged', name: 'Flagged', icon: Flag },
  { remark: 'noted', name: 'Has a note', icon: MessageSquareText },
] as const

const corpus = useCorpus()
const { listing } = corpus
</script>

<template>
  <div class="bar">
    <input
      v-model="listing.query"
      type="search"
      :placeholder="t('Name, text or note')"
      :aria-label="t('Filter by name or text')"
    />
    <div class="row filters" role="group" :aria-label="t('Status')">
      <button class="tool" :aria-pressed="listing.status === null" @click="listing.status = null">
        {{ t('All') }} <span class="number muted">{{ formatCount(corpus.rows.length) }}</span>
      </button>
      <button
        v-for="status in STATUSES"
        :key="status"
        class="tool"
        :aria-pressed="listing.status === status"
        @click="listing.status = status"
      >
        <StatusMark :status="status" named />
        <span class="number muted">{{ formatCount(corpus.totals.byStatus[status].length) }}</span>
      </button>
    </div>
    <span class="divider" />
    <div class="row filters">
      <button
        v-for="{ remark, name, icon } in REMARKS"
        :key="remark"
        class="tool"
        :aria-pressed="listing.remark === remark"
        @click="listing.remark = listing.remark === remark ? null : remark"
      >
        <component :is="icon" :size="13" />{{ t(name) }}
        <span class="number muted">{{ formatCount(corpus.totals[remark]) }}</span>
      </button>
    </div>
    <button
      v-if="listing.only"
      class="tool only"
      :title="t('Stop showing only: {title}', { title: listing.only.title })"
      :aria-label="t('Stop showing only: {title}', { title: listing.only.title })"
      @click="listing.only = null"
    >
      <span class="clip">{{ listing.only.title }}</span><X :size="13" />
    </button>
    <span class="fill" />
    <slot />
  </div>
</template>

<style scoped>
.bar {
  height: 40px;
}
input {
  flex: 0 1 220px;
}
.filters {
  gap: 2px;
}
.filters button {
  padding: 0 8px;
}
.only {
  flex: 0 1 auto;
  min-width: 70px;
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
