<script setup lang="ts">
import { Scissors } from 'lucide-vue-next'
import NeedsLabels from '../align/NeedsLabels.vue'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import { useBuilding } from '../build/building.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useVoices } from '../listen/voices.ts'
import EmptyState from '../widgets/EmptyState.vue'

const [building, corpus, voices] = [useBuilding(), useCorpus(), useVoices()]
</script>

<template>
  <NeedsLabels v-if="corpus.lacksLabels" />
  <EmptyState v-else :icon="Scissors" :title="t('There is no voice to prune')">
    {{
      voices.chosen?.problem
        ? fromServer(voices.chosen.problem)
        : t('Pruning makes a smaller copy of a built voice, with fewer units of each triphone.')
    }}
    {{ corpus.totals.phones > 0 ? '' : t('First import recordings with phone labels.') }}
    <template #actions>
      <button class="button primary" :disabled="!building.canBuild" @click="building.build">
        {{ t('Build voice') }}
      </button>
    </template>
  </EmptyState>
</template>
