<script setup lang="ts">
import { ChartBarStacked } from 'lucide-vue-next'
import { t } from '../app/i18n.ts'
import { voiceTitle } from '../listen/describe-voice.ts'
import EmptyState from '../widgets/EmptyState.vue'
import TextSourceField from '../widgets/TextSourceField.vue'
import WarningList from '../widgets/WarningList.vue'
import { useCoverage } from './coverage.ts'
import MatchTable from './MatchTable.vue'
import MissingTriphones from './MissingTriphones.vue'

const coverage = useCoverage()
</script>

<template>
  <div class="panes fill">
    <aside class="side column">
      <TextSourceField
        v-model:text="coverage.text"
        v-model:file="coverage.file"
        class="fill"
        :label="t('Text to cover')"
        @submit="coverage.measure"
        @picked="coverage.measure"
      >
        <button class="button primary" :disabled="!coverage.canMeasure" @click="coverage.measure">
          {{ t('Measure') }}
        </button>
      </TextSourceField>
      <WarningList :warnings="coverage.warnings" />
    </aside>
    <div v-if="coverage.measured" class="fill column">
      <div class="summary column">
        <div class="row">
          <h2 class="clip">{{ voiceTitle(coverage.measured.voice) }}</h2>
          <span class="fill muted">
            {{ t('{count} sentence | {count} sentences', { count: coverage.measured.sentences }) }}
          </span>
          <span v-if="coverage.isStale" class="warning" role="status">
            {{ t('The text or the voice has changed. Measure again.') }}
          </span>
        </div>
        <MatchTable :coverage="coverage.measured" />
      </div>
      <MissingTriphones :key="coverage.measured.jobId" :coverage="coverage.measured" />
    </div>
    <EmptyState v-else :icon="ChartBarStacked" :title="t('How much of a text does this voice have?')">
      {{
        t(
          'Type some sentences or choose a file, to see how many of its triphones the voice has, and which it would gain most from recording.',
        )
      }}
    </EmptyState>
  </div>
</template>

<style scoped>
aside {
  gap: 12px;
  width: clamp(260px, 24vw, 380px);
  padding: 12px;
}
aside .primary {
  margin-left: auto;
}
details {
  flex: none;
  max-height: 50%;
  overflow-y: auto;
}
.summary {
  gap: 12px;
  padding: 10px 20px 14px;
}
.summary > .row {
  min-height: 32px;
}
</style>
