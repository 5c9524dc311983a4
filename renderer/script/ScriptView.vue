<script setup lang="ts">
import { CircleCheck, ScrollText } from 'lucide-vue-next'
import { t } from '../app/i18n.ts'
import EmptyState from '../widgets/EmptyState.vue'
import { useScript } from './script.ts'
import ScriptForm from './ScriptForm.vue'
import ScriptSummary from './ScriptSummary.vue'
import SentenceList from './SentenceList.vue'

const script = useScript()
</script>

<template>
  <div class="panes fill">
    <ScriptForm />
    <EmptyState v-if="!script.chosen" :icon="ScrollText" :title="t('Which sentences are worth recording?')">
      {{
        t(
          'Paste a Korean text or choose a file. Madi picks the sentences that cover most of its sounds, so that there is less to read.',
        )
      }}
    </EmptyState>
    <EmptyState
      v-else-if="script.chosen.sentences.length === 0"
      :icon="CircleCheck"
      :title="t('No sentence adds anything')"
    >
      {{
        t(
          'The sentences that the options allow are struck, or have nothing that the corpus lacks. Try another text or a wider range.',
        )
      }}
    </EmptyState>
    <div v-else class="fill column">
      <ScriptSummary :script="script.chosen" />
      <SentenceList :sentences="script.chosen.sentences" />
    </div>
  </div>
</template>
