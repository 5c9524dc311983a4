<script setup lang="ts">
import { Ear, TriangleAlert } from 'lucide-vue-next'
import NeedsLabels from '../align/NeedsLabels.vue'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import { useCorpus } from '../corpus/corpus.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import { useVoices } from './voices.ts'

const [corpus, voices] = [useCorpus(), useVoices()]
</script>

<template>
  <EmptyState v-if="voices.chosen?.problem" :icon="TriangleAlert" :title="t('This voice cannot be used')">
    {{ fromServer(voices.chosen.problem) }}
    <template v-if="voices.chosen.isBuilt" #actions>
      <CommandButton command="voices.build" framed class="primary">{{ t('Build voice') }}</CommandButton>
    </template>
  </EmptyState>
  <NeedsLabels v-else-if="corpus.lacksLabels" />
  <EmptyState v-else :icon="Ear" :title="t('No voice has been built yet')">
    {{ t('Here a voice speaks what you type, and you mend what sounds wrong.') }}
    {{ corpus.totals.phones > 0 ? '' : t('First import recordings with phone labels.') }}
    <template #actions>
      <CommandButton command="voices.build" framed class="primary">{{ t('Build voice') }}</CommandButton>
      <CommandButton command="voices.add" framed>{{ t('Add a voice…') }}</CommandButton>
    </template>
  </EmptyState>
</template>
