<script setup lang="ts">
import { ref, shallowRef, watch } from 'vue'
import type { RecordingFault } from '../../common/api/suspects.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { pointAt } from '../editor/view.ts'
import { openInLabel } from '../label/navigation.ts'
import VirtualList from '../widgets/VirtualList.vue'
import { FAULT_NAMES } from './describe.ts'

const { checkId } = defineProps<{ checkId: string }>()

const corpus = useCorpus()
const faults = shallowRef<RecordingFault[]>()
const current = ref(-1)

watch(
  () => checkId,
  async () => {
    faults.value = await call('review/faults', {})
    current.value = -1
  },
  { immediate: true },
)

function show({ utteranceId, sample }: RecordingFault, index: number): Promise<void> {
  current.value = index
  return openInLabel(utteranceId, sample === undefined ? undefined : pointAt(sample))
}
</script>

<template>
  <p v-if="faults?.length === 0" class="fill muted none">{{ t('No clipping or dead channel was found.') }}</p>
  <VirtualList
    v-else
    v-slot="{ item, index }"
    :items="faults ?? []"
    :row-px="62"
    :label="t('Faults of the recordings')"
  >
    <button
      class="list-row"
      :aria-current="index === current"
      :title="fromServer(item.text)"
      @mousedown.prevent
      @click="show(item, index)"
    >
      <span class="row">
        <strong>{{ t(FAULT_NAMES[item.kind]) }}</strong>
        <span class="fill clip muted" translate="no">{{ corpus.rowOf(item.utteranceId)?.stem }}</span>
      </span>
      <span class="muted text">{{ fromServer(item.text) }}</span>
    </button>
  </VirtualList>
</template>

<style scoped>
.list-row {
  flex-direction: column;
  align-items: stretch;
  gap: 0;
  padding: 4px 4px 0 10px;
  border-bottom: 1px solid var(--line);
  font-size: 12px;
}
.text {
  display: -webkit-box;
  overflow: hidden;
  white-space: normal;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
.none {
  padding: 10px;
}
</style>
