<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import type { CorpusProgress } from '../../../common/api/corpus.ts'
import { call } from '../../app/api.ts'
import { t } from '../../app/i18n.ts'
import { latestOnly } from '../../app/timing.ts'
import { useWrites } from '../../app/writes.ts'
import BoundaryShares from './BoundaryShares.vue'
import CorpusMap from './CorpusMap.vue'
import StatusShares from './StatusShares.vue'
import WorkLeft from './WorkLeft.vue'
import WorkTable from './WorkTable.vue'
import { workByAuthor, workByDay } from './work-sums.ts'

const writes = useWrites()
const progress = shallowRef<CorpusProgress | null>(null)
const days = computed(() => workByDay(progress.value?.work ?? []))
const authors = computed(() => workByAuthor(progress.value?.work ?? []))
const begin = latestOnly()

watch(
  () => writes.version,
  async () => {
    const isLatest = begin()
    await writes.settled()
    const fetched = await call('corpus/progress', {})
    if (isLatest()) progress.value = fetched
  },
  { immediate: true },
)
</script>

<template>
  <aside class="side column" :aria-label="t('Progress')" :aria-busy="!progress">
    <StatusShares><CorpusMap /></StatusShares>
    <p v-if="!progress" class="muted">{{ t('Counting boundaries and edits…') }}</p>
    <template v-else>
      <BoundaryShares v-if="progress.boundaries > 0" :progress="progress" />
      <WorkLeft :estimate="progress.estimate" :days="days" />
      <template v-if="days.length > 0">
        <WorkTable :title="t('By day')" :sums="days" />
        <WorkTable :title="t('By author')" :sums="authors" />
      </template>
    </template>
  </aside>
</template>

<style scoped>
aside {
  gap: 16px;
  width: clamp(340px, 23vw, 440px);
  padding: 12px 14px;
  overflow-y: auto;
  scrollbar-gutter: stable;
  scrollbar-width: thin;
}
aside :deep(section) {
  display: flex;
  flex-direction: column;
  gap: 5px;
}
aside :deep(.figure) {
  border-radius: 3px;
}
aside :deep(.figure:hover:enabled) {
  background: var(--hover);
  color: var(--accent);
}
</style>
