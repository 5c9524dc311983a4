<script setup lang="ts">
import { BookA, ListFilter } from 'lucide-vue-next'
import type { AlignmentFault } from '../../common/api/align.ts'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import { useCorpus } from '../corpus/corpus.ts'
import CommandButton from '../widgets/CommandButton.vue'
import StatusMark from '../widgets/StatusMark.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { useAligning } from './aligning.ts'
import { openFault, visitedId } from './faults.ts'

const ROW_PX = 68

const { faults, title } = defineProps<{ faults: AlignmentFault[]; title: string }>()

const [aligning, corpus] = [useAligning(), useCorpus()]
const reasonOf = ({ utteranceId, reason }: AlignmentFault) =>
  aligning.realignedIds.has(utteranceId) ? t('Realigned since.') : fromServer(reason)

function showInList(): void {
  corpus.showIds(
    title,
    faults.map(({ utteranceId }) => utteranceId),
  )
}
</script>

<template>
  <VirtualList v-slot="{ item }" :items="faults" :label="title" :row-px="ROW_PX">
    <button
      class="list-row column fault"
      :style="{ height: `${ROW_PX}px` }"
      :aria-current="item.utteranceId === visitedId"
      :title="reasonOf(item)"
      @click="openFault(item)"
    >
      <span class="row">
        <StatusMark :status="corpus.rowOf(item.utteranceId)?.status ?? 'unlabelled'" />
        <b class="clip" translate="no">{{ item.utterance }}</b>
        <span class="fill clip" translate="no">{{ corpus.rowOf(item.utteranceId)?.text }}</span>
      </span>
      <span class="muted reason">{{ reasonOf(item) }}</span>
    </button>
  </VirtualList>
  <div class="bar foot">
    <button class="button" @click="showInList"><ListFilter :size="15" />{{ t('List only these') }}</button>
    <CommandButton
      v-if="faults.some(({ cause }) => cause === 'unknown-words')"
      command="lexicon.missing"
      :icon="BookA"
      framed
      >{{ t('Words without a pronunciation') }}</CommandButton
    >
  </div>
</template>

<style scoped>
.fault {
  align-items: stretch;
  justify-content: center;
  gap: 1px;
  border-bottom: 1px solid var(--line);
}
b {
  max-width: 60%;
  font-weight: 600;
}
.reason {
  display: -webkit-box;
  overflow: hidden;
  font-size: 12px;
  white-space: normal;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
