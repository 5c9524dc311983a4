<script setup lang="ts">
import { Grid2x2 } from 'lucide-vue-next'
import { watch } from 'vue'
import NeedsLabels from '../align/NeedsLabels.vue'
import { t } from '../app/i18n.ts'
import { useStudio } from '../app/studio.ts'
import { useWrites } from '../app/writes.ts'
import { useCorpus } from '../corpus/corpus.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import ViewTabs from '../widgets/ViewTabs.vue'
import { DIPHONE_VIEWS, MOST_MATRIX_PHONES, useDiphones } from './diphones.ts'
import EditorView from './EditorView.vue'
import MatrixView from './MatrixView.vue'

const [diphones, writes, corpus, studio] = [useDiphones(), useWrites(), useCorpus(), useStudio()]

// Each stored edit replaces the history, and may have moved or renamed a listed instance.
watch(
  () => writes.history,
  (_, before) => diphones.load(before !== undefined),
  { immediate: true },
)
</script>

<template>
  <NeedsLabels v-if="corpus.lacksLabels" />
  <EmptyState v-else-if="diphones.types?.length === 0" :icon="Grid2x2" :title="t('No diphones yet')">
    {{
      t(
        'A diphone runs from the middle of one phone to the middle of the next. Import recordings with phone labels, and Madi marks them all.',
      )
    }}
    <template #actions
      ><button class="button" @click="studio.workspace = 'Corpus'">{{ t('Go to Corpus') }}</button></template
    >
  </EmptyState>
  <div v-else-if="diphones.types" class="fill column">
    <div class="bar">
      <ViewTabs
        v-if="diphones.hasMatrix"
        :model-value="diphones.shownView"
        :views="DIPHONE_VIEWS"
        :label="t('Diphones')"
        @update:model-value="diphones.show($event)"
      />
      <p v-else class="muted">
        {{ t('The matrix is drawn for up to {count} phones.', { count: MOST_MATRIX_PHONES }) }}
      </p>
      <span class="fill" />
      <template v-if="diphones.shownView === 'matrix'">
        <CommandButton command="diphone.nextMissing" framed>{{ t('Next missing diphone') }}</CommandButton>
        <CommandButton command="diphones.borrowMissing" framed>{{ t('Borrow all missing') }}</CommandButton>
        <CommandButton command="diphones.stopBorrowing" framed>{{ t('Stop all borrowing') }}</CommandButton>
      </template>
    </div>
    <MatrixView v-if="diphones.shownView === 'matrix'" />
    <EditorView v-else />
  </div>
</template>
