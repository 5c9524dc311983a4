<script setup lang="ts">
import { AudioLines, AudioWaveform, CheckCheck, ChevronDown, ChevronUp } from 'lucide-vue-next'
import { computed, onBeforeUnmount, onMounted, watch } from 'vue'
import AlignBar from '../align/AlignBar.vue'
import { runCommand } from '../app/command-queue.ts'
import { t } from '../app/i18n.ts'
import { useStudio } from '../app/studio.ts'
import { useCorpus } from '../corpus/corpus.ts'
import UtteranceRemarks from '../corpus/UtteranceRemarks.vue'
import { useEditor } from '../editor/editor.ts'
import UtteranceEditor from '../editor/UtteranceEditor.vue'
import { isQueueShown } from '../review/checking.ts'
import { useQueue } from '../review/queue.ts'
import ReasonLane from '../review/ReasonLane.vue'
import ReviewPanel from '../review/ReviewPanel.vue'
import SuspectMarks from '../review/SuspectMarks.vue'
import HitSheet from '../search/HitSheet.vue'
import { useSearch } from '../search/search.ts'
import SearchPanel from '../search/SearchPanel.vue'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import StatusMark from '../widgets/StatusMark.vue'
import { returnToBookmark, setBookmark } from './bookmark.ts'
import { keepNextReady } from './prefetching.ts'
import UntimedPhones from './UntimedPhones.vue'
import UtteranceList from './UtteranceList.vue'

const [corpus, editor, search, studio] = [useCorpus(), useEditor(), useSearch(), useStudio()]
const queue = useQueue()
const row = computed(() => corpus.rowOf(editor.utteranceId))

onMounted(returnToBookmark)
onBeforeUnmount(setBookmark)
watch(
  () => corpus.rows.length,
  async () => {
    const first = row.value ?? corpus.shown.find(({ status }) => status !== 'done') ?? corpus.rows[0]
    if (first && !editor.annotation && !editor.isLoading) await editor.open(first.id)
  },
  { immediate: true },
)
keepNextReady()
</script>

<template>
  <EmptyState
    v-if="corpus.isLoaded && corpus.rows.length === 0"
    :icon="AudioLines"
    :title="t('Nothing to label yet')"
  >
    {{ t('Import recordings, and they open here with their labels.') }}
    <template #actions
      ><button class="button" @click="studio.workspace = 'Corpus'">{{ t('Go to Corpus') }}</button></template
    >
  </EmptyState>
  <div v-else class="fill panes">
    <SearchPanel v-if="search.isOpen" />
    <ReviewPanel v-else-if="queue.isOpen" />
    <UtteranceList v-else />
    <HitSheet v-if="search.isOpen && search.isSheetShown" />
    <div v-else class="fill column">
      <div class="bar">
        <h2 class="stem">{{ row?.stem }}</h2>
        <p class="fill text" :title="row?.text" translate="no" @dblclick="runCommand('utterance.transcript')">
          {{ row?.text }}
        </p>
        <CommandButton command="recordings.channels" :icon="AudioWaveform" />
        <UtteranceRemarks v-if="row" :id="row.id" />
        <CommandButton command="utterance.done" framed class="status">
          <StatusMark :status="row?.status ?? 'automatic'" named />
        </CommandButton>
        <CommandButton command="utterance.previous" :icon="ChevronUp" />
        <CommandButton command="utterance.next" :icon="ChevronDown" />
        <CommandButton command="utterance.doneAndNext" :icon="CheckCheck" framed class="primary">{{
          t('Done, next')
        }}</CommandButton>
      </div>
      <AlignBar v-if="row" :row="row" />
      <UntimedPhones />
      <UtteranceEditor>
        <template #aboveSignals
          ><ReasonLane v-if="isQueueShown() && queue.current && !queue.showsFaults"
        /></template>
        <template #overPhones><SuspectMarks /></template>
      </UtteranceEditor>
    </div>
  </div>
</template>

<style scoped>
.stem {
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.text {
  display: -webkit-box;
  margin: 0 6px;
  overflow: hidden;
  font-size: 14px;
  line-height: 18px;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
.status {
  width: 96px;
}
</style>
